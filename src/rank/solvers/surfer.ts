import { seededRandom } from "../../graph/random";
import { deadEndLanding, type Model } from "../model";
import { sharesBySource } from "../shares";
import { DISTANCES } from "../vectors";
import { MOVES, type Checkpoint, type Ending, type Step } from "./solver";

const MOST_SHOWN = 1000;

/** Turns chances into running totals, in place. */
function accumulate(chances: Float64Array, first = 0, end = chances.length): Float64Array {
  for (let at = first + 1; at < end; at++) chances[at] += chances[at - 1];
  return chances;
}

/** The place whose stretch of the running totals holds `draw`, a number in [0, 1). */
function pick(totals: Float64Array, draw: number, first = 0, end = totals.length): number {
  const point = draw * totals[end - 1];
  let [low, high] = [first, end - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (totals[middle] > point) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Places the surfers, and gives the function that moves each of them once. */
function placeSurfers(model: Model, places: Int32Array, moves: Uint8Array): () => void {
  const { d, seed } = model.settings;
  const random = seededRandom(seed);
  const { starts, targets, weights: shares } = sharesBySource(model.shares);
  for (let node = 0; node < model.nodeCount; node++) accumulate(shares, starts[node], starts[node + 1]);
  const [start, teleport, landing] = [model.start, model.teleport, deadEndLanding(model)].map(
    (chances) => chances && accumulate(chances.slice()),
  ) as [Float64Array, Float64Array, Float64Array?];

  for (let surfer = 0; surfer < places.length; surfer++) places[surfer] = pick(start, random());
  moves.fill(MOVES.jump);

  return () => {
    for (let surfer = 0; surfer < places.length; surfer++) {
      const node = places[surfer];
      if (random() >= d) {
        moves[surfer] = MOVES.jump;
        places[surfer] = pick(teleport, random());
      } else if (starts[node] < starts[node + 1]) {
        moves[surfer] = MOVES.link;
        places[surfer] = targets[pick(shares, random(), starts[node], starts[node + 1])];
      } else {
        moves[surfer] = MOVES.deadEnd;
        if (landing) places[surfer] = pick(landing, random());
      }
    }
  };
}

/** The estimate is each node's share of all visits so far, those at step 0 included. */
export function* surfer(model: Model, from?: Checkpoint): Generator<Step, Ending> {
  const { surfers, norm, "max-steps": maxSteps } = model.settings;
  const places = new Int32Array(surfers);
  const moves = new Uint8Array(surfers);
  const moveAll = placeSurfers(model, places, moves);
  const walk = { places: places.subarray(0, MOST_SHOWN), moves: moves.subarray(0, MOST_SHOWN) };

  const visits = new Float64Array(model.nodeCount);
  let [before, ranks] = [visits.slice(), visits.slice()];
  // A checkpoint does not hold the surfers, so they walk to it again from their seed.
  const first = from?.index ?? 0;
  for (let index = 0; ; index++) {
    for (let one = 0; one < surfers; one++) visits[places[one]]++;
    if (index >= first - 1) {
      [before, ranks] = [ranks, before];
      for (let node = 0; node < visits.length; node++) ranks[node] = visits[node] / (surfers * (index + 1));
    }
    if (index >= first) {
      yield { index, ranks, change: index === 0 ? 0 : DISTANCES[norm](before, ranks), total: 1, walk };
      if (index >= maxSteps) return { status: "stopped", steps: index, direct: false };
    }
    moveAll();
  }
}
