// A crowd of links shows its backbone: for each node, the two that bring it most.
import type { FigureLink } from "./figureLink";

/** Past this many links among the drawn nodes, or the groups. */
export const TANGLED = { nodes: 150, groups: 24 };

const KEPT = 2;

/** The backbone, and the spare links that join its parts, which a layout would otherwise send far apart. */
export function holdingTogether(
  links: readonly FigureLink[],
  spareLinks: readonly FigureLink[],
): FigureLink[] {
  const parents = new Map<number, number>();
  const rootOf = (place: number): number => (parents.has(place) ? rootOf(parents.get(place) ?? 0) : place);
  function joins({ source, target }: FigureLink): boolean {
    const [one, other] = [rootOf(source), rootOf(target)];
    if (one !== other) parents.set(one, other);
    return one !== other;
  }
  links.forEach(joins);
  return [...links, ...spareLinks.toSorted((a, b) => b.share - a.share).filter(joins)];
}

/** `ranks` are by place. A self-link brings nothing new, so it is never among them. */
export function backboneOf(links: readonly FigureLink[], ranks: ArrayLike<number>): Set<FigureLink> {
  const brought = ({ share, source }: FigureLink): number => share * ranks[source];
  const counts = new Int32Array(ranks.length);
  return new Set(
    links
      .toSorted((a, b) => brought(b) - brought(a))
      .filter(({ source, target }) => source !== target && counts[target]++ < KEPT),
  );
}
