import type { Links } from "../../graph/graph";
import type { Settings } from "../settings";
import type { ShareQuestion, ShareLine } from "../working";

/** One value of the `weights` setting. */
export interface Weighting {
  /** w(u→v) for every link, and for any derived link. */
  weigh(links: Links, settings: Settings): Links;
  /** How `weight` came about, for the link in question. */
  explain(question: ShareQuestion, weight: number): ShareLine[];
}
