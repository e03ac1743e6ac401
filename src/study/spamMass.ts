import { fraction } from "../rank/vectors";

/** (rank − trust) / rank: the part of each node's rank that the trusted nodes do not account for. */
export const spamMass = (ranks: Float64Array, trust: Float64Array): Float64Array =>
  ranks.map((rank, node) => fraction(rank - trust[node], rank));
