import type { LinkIds } from "./selection";

export interface FigureLink {
  /** The ends of the arrow, as places in the figure's nodes. Rank moves the way that it points. */
  readonly source: number;
  readonly target: number;
  /** As the graph names it, to point at, select or edit. */
  readonly ids: LinkIds;
  share: number;
  /** Absent for a derived link, which the graph does not have. */
  readonly weight?: number;
  twoWay: boolean;
  label: string;
}
