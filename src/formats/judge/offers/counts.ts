// Course files start with a line of counts: `N`, `N M`, or each on a line of its own.
import { counted } from "../../../graph/words";
import type { Counts } from "../../draft/clues";
import type { Draft } from "../../draft/draft";
import { COMMENT, countLineEnds, firstLines } from "../../text/lines";
import { isWhole } from "../../text/numbers";
import type { Offer } from "../offer";
import { widestOf } from "../../tables/delimited/sample";
import { SourceText } from "../../tables/source";

const COUNT_WORD = /\b(?:number of |num_?)?(?:nodes|vertices|pages|edges|links|arcs)\b:?|\b[nmve] ?=/gi;

function numbersIn(line = ""): number[] {
  if (/^\d+\s*[\t,;]\s*\p{L}|^\d+ \p{Lu}/u.test(line)) return [];
  const words =
    line
      .replace(/\s#.*/, "")
      .replace(COUNT_WORD, " ")
      .match(/[^\s,;=]+/g) ?? [];
  return words.every(isWhole) ? words.map(Number) : [];
}

/** Each offer for the rest of the text, if its first line could hold counts. Whether they fit is for the judge. */
export function underCounts(source: SourceText, offersFor: (rest: SourceText) => Offer[]): Offer[] {
  const { text, options, sample } = source;
  const lines = firstLines(text.slice(0, 100_000), 200).filter(({ content }) => !COMMENT.test(content));
  const [first, second] = lines.slice(0, 2).map(({ content }) => numbersIn(content));
  // Of three numbers, two are the sides of a square matrix.
  const areCounts = first?.length === 3 ? first[0] === first[1] : first?.length === 1 || first?.length === 2;
  if (!second || !areCounts) return [];

  const taken = first.length === 1 && second.length === 1 && lines.length > 2 ? [2, 1] : [1];
  return taken.flatMap((used) => {
    const [nodes, links] = used === 2 ? [first[0], second[0]] : first.slice(-2);
    if (nodes < 2 || links === 0) return [];
    // The judge sees only the start of a long file, so its lines must be about as many as the counts ask for.
    const isNarrow = used === 1 || widestOf(sample.rows) <= 3;
    if (sample.partial && links !== undefined && isNarrow) {
      const rows = sample.rows.slice(used);
      if (rows.some(({ cells }) => Number(cells[0]) > nodes)) return [];
      const spare = 1 + countLineEnds(text, 0, text.length) - lines[used].line - links;
      if (![spare, spare - nodes, spare + links - nodes].some((extra) => extra >= -1 && extra < 9)) return [];
    }
    const written = lines[0].content + (used === 2 ? ` ${lines[1].content}` : "");
    const rest = new SourceText("\n".repeat(lines[used].line - 1) + text.slice(lines[used].offset), options);
    return offersFor(rest).map((offer) => withCounts(offer, { written, nodes, links }, used));
  });
}

const withCounts = (offer: Offer, counts: Counts, lines: number): Offer => ({
  id: `${offer.id}+counts${lines}`,
  format: "course",
  way: `${offer.way}, under ${lines > 1 ? "two lines" : "a line"} of counts`,
  exact: offer.exact,
  read(draft) {
    draft.counts = counts;
    offer.read(draft);
    addUnlinked(counts, draft);
  },
});

/** Nodes that are counted but never named are numbered from 0 if a node 0 is there, else from 1. */
function addUnlinked({ nodes, links }: Counts, draft: Draft): void {
  const { ids, linksGiven } = draft;
  const from = draft.has("0") ? 0 : 1;
  const missing = nodes - ids.length;
  const numbered = ids.every((id) => /^(?:0|[1-9]\d*)$/.test(id) && Number(id) < nodes + from);
  // A first link such as `90 2` must not make 90 nodes, nor a count of links a node.
  const tooMany =
    (missing > Math.max(ids.length, 2) && linksGiven < 100) ||
    (links === undefined && linksGiven === nodes && missing > 1);
  if (!numbered || missing <= 0 || tooMany) return;
  draft.expectNodes(nodes);
  for (let id = from; id < nodes + from; id++) draft.node(String(id));
  const added = counted(missing, "node without links was", "nodes without links were");
  draft.notice(`To make up the count, ${added} added.`);
}
