/** The phases of a step, in order, as the link key `phase` names them. */
export const PHASE_NAMES = ["split", "follow", "jump", "add", "rescale", "fill"] as const;

export type PhaseName = (typeof PHASE_NAMES)[number];
