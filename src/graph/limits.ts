/** The most that is read. What a chain or a group of nodes expands to counts too. */
export const LIMITS = {
  bytes: 100 * 2 ** 20,
  nodes: 1_000_000,
  links: 5_000_000,
  columns: 50,
  depth: 200,
  nameLength: 10_000,
} as const;

/** Where the page has no worker, and does everything on its own thread. `links` goes for nodes too. */
export const STAND_IN_LIMITS = { bytes: 2 * 2 ** 20, links: 50_000 } as const;
