import type { Links } from "../../graph/graph";
import type { Shares } from "../shares";
import type { ShareQuestion, ShareLine } from "../working";

/** One value of the `split` setting. */
export interface Split {
  /** M, from W (`weighted`) and A (`links`). */
  share(weighted: Links, links: Links): Shares;
  /** Set where a share does not follow one link: the weight that it is made from, and how that came about. */
  explainWeight?(question: ShareQuestion): { weight: number; lines: ShareLine[] };
  /** How `weight` became `share`. */
  explain(question: ShareQuestion, weight: number, share: number): ShareLine[];
}
