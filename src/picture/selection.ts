export type LinkIds = readonly [source: string, target: string];

export interface Selection {
  /** By id, in the order chosen. */
  readonly nodes: readonly string[];
  readonly links: readonly LinkIds[];
}

export const NOTHING: Selection = { nodes: [], links: [] };

export const sameLink = (a?: LinkIds, b?: LinkIds): boolean => a?.[0] === b?.[0] && a?.[1] === b?.[1];
