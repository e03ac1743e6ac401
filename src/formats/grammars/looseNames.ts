// In arrow text a bare name is a node. This tells the judge where one stands as if it were meant for a link.
import type { Draft } from "../draft/draft";
import { noteJoinedItems } from "../typed/chains";

/** A name or a chain. */
export interface ArrowItem {
  readonly nodes: readonly number[];
  readonly arrow?: string;
  readonly weight?: number;
  /** The comma, semicolon or line end after it. */
  readonly after: string;
  readonly line: number;
}

const isLink = ({ nodes }: ArrowItem): boolean => nodes.length > 1;

export function noteLooseNames(items: readonly ArrowItem[], text: string, draft: Draft): void {
  const chains = items.filter(isLink).map(({ nodes }) => nodes.map((node) => draft.ids[node]));
  noteJoinedItems(chains, text, draft);
  const linked = new Set(items.filter(isLink).flatMap(({ nodes }) => nodes));
  // A statement ends with its line, or at a semicolon that is not followed by a bare name.
  const statements: ArrowItem[][] = [];
  items.forEach((item, at) => {
    const before = items[at - 1];
    if (before?.line === item.line && (before.after === "," || !isLink(item))) statements.at(-1)?.push(item);
    else statements.push([item]);
  });
  const withLinks = statements.filter((statement) => statement.some(isLink));
  const seen = new Set<number>();

  for (const statement of statements) {
    const links = statement.filter(isLink);
    const first = statement.findIndex(isLink);
    if (first < 0 && statement.length > 1 && withLinks.length * 2 < statements.length)
      draft.clue("unsplitRow", statement.map(({ nodes }) => draft.ids[nodes[0]]).join(", "));
    // `A>B, C, D>C` is how a link lists C in its turn; nobody does so with drawn arrows, or a link to a line.
    const asTyped = links[0]?.arrow !== ">" || (links.length === 1 && withLinks.length > 1);
    statement.forEach((item, at) => {
      const [node] = item.nodes;
      const isStrayTarget = seen.has(node) || (asTyped && (links.length === 1 || linked.has(node)));
      const isStraySource =
        asTyped &&
        links.length === 1 &&
        !links[0].nodes.some((end) => end === node || end === statement[0].nodes[0]);
      const loose = at > first ? isStrayTarget : isStraySource;
      // `A>B:1,5` has a notice of its own.
      const decimals =
        statement[at - 1]?.weight !== undefined && /^\d+$/.test(draft.ids[node]) && !linked.has(node);
      if (first >= 0 && !isLink(item) && loose && !decimals) draft.clue("looseName", draft.ids[node]);
      for (const each of item.nodes) seen.add(each);
    });
  }
}
