// With P for the shares and the dead ends' rule, and t for the jumps, the limit is a power series in d:
//   x(d) = t + Σ dᵏ (Pᵏ t − Pᵏ⁻¹ t).
// Step k of a run that starts from t moves the ranks by exactly term k, so one run gives every smaller d too.
import type { Model } from "../../rank/model";
import { runSteps } from "../../rank/run";

const MOST_TERMS = 5000;

/** Whether the limit has such a series. Rescaling is not linear, and where rank is made the start can matter. */
export function hasSeries({ settings: { dangling, split, start, teleport }, deadEnds }: Model): boolean {
  if (dangling === "rescale") return split === "proportional" && deadEnds.length === 0;
  return split === "proportional" || split === "article" || start === teleport;
}

export class DampingSeries {
  /** For each chosen node, its terms at the largest d. */
  private readonly terms: number[][];
  /** The size of each term over all nodes, in the model's norm. */
  private readonly changes: number[] = [];

  constructor(
    private readonly model: Model,
    /** From all the ranks, those that are followed. It must be linear. */
    private readonly pick: (ranks: Float64Array) => number[],
    private readonly largestD: number,
    private readonly tol: number,
  ) {
    this.terms = pick(model.teleport).map(() => []);
  }

  /** Runs at the largest d, and yields the number of terms as each is added. */
  *collect(): Generator<number> {
    const { model, pick, tol } = this;
    const settings = {
      ...model.settings,
      solver: "power",
      d: this.largestD,
      tol,
      "max-steps": MOST_TERMS,
    } as const;
    const before = new Float64Array(this.terms.length);
    for (const { index, ranks, change } of runSteps({ ...model, settings, start: model.teleport })) {
      pick(ranks).forEach((rank, place) => {
        this.terms[place].push(rank - before[place]);
        before[place] = rank;
      });
      this.changes.push(change);
      yield index;
    }
  }

  /** The first step whose change is below `tol`, in a run at d from the jumps; null if it is not yet known. */
  stepsTo(tol: number, d: number): number | null {
    const ratio = d / this.largestD;
    for (let step = 1, power = ratio; step < this.changes.length; step++, power *= ratio) {
      if (this.changes[step] * power < tol) return step;
    }
    return null;
  }

  /** Whether the terms so far give the limit at d: the last is small, and they are not growing. */
  reaches(d: number): boolean {
    const last = this.changes.length - 1;
    if (last < 1) return false;
    const size = (step: number): number => this.changes[step] * (d / this.largestD) ** step;
    return size(last) < this.tol && size(last) <= size(Math.ceil(last / 2));
  }

  /** The limit of the chosen node at this place, by Horner's rule. */
  rankAt(place: number, d: number): number {
    const terms = this.terms[place];
    const ratio = d / this.largestD;
    let rank = 0;
    for (let step = terms.length - 1; step >= 0; step--) rank = rank * ratio + terms[step];
    return Math.max(0, rank);
  }
}
