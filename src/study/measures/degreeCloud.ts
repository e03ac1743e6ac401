// Rank against in-degree, thinned to what a chart can show.

export interface CloudPoint {
  readonly node: number;
  readonly degree: number;
  readonly rank: number;
}

const CELLS = { across: 70, up: 40 };

/** The nodes of `always`, and one other for each cell of a logarithmic grid that has any. */
export function degreeCloud(
  degrees: Float64Array,
  ranks: Float64Array,
  always: readonly number[],
): CloudPoint[] {
  const mostDegree = degrees.reduce((most, degree) => Math.max(most, degree), 1);
  const mostRank = ranks.reduce((most, rank) => Math.max(most, rank), 0);
  const leastRank = ranks.reduce((least, rank) => (rank > 0 ? Math.min(least, rank) : least), mostRank);
  const span = Math.log(mostRank / leastRank) || 1;
  const cells = new Map<number, number>();
  ranks.forEach((rank, node) => {
    const column = Math.round((CELLS.across * Math.log1p(degrees[node])) / Math.log1p(mostDegree));
    const row = rank > 0 ? Math.round((CELLS.up * Math.log(rank / leastRank)) / span) : -1;
    cells.set(row * (CELLS.across + 1) + column, node);
  });
  return Array.from(new Set([...cells.values(), ...always]), (node) => ({
    node,
    degree: degrees[node],
    rank: ranks[node],
  }));
}
