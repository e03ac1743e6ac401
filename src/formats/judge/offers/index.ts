// Asks every reader what it can make of a text. The order counts: of two readings as good, the judge takes the first.
import { InputError } from "../../../graph/errors";
import { NO_TARGET } from "../../draft/clues";
import { listLayout } from "../../tables/delimited/layout";
import { Rows } from "../../tables/delimited/rows";
import { refuseUnread } from "../../text/foreign";
import { closingQuote } from "../../text/lines";
import { ASSIGNMENT } from "../../text/literal";
import type { Offer } from "../offer";
import { extensionOf, FORMAT_LABELS, type FormatName } from "../../text/options";
import { readArrows } from "../../grammars/arrows";
import { hasColonLists, readColonLists } from "../../tables/colonLists";
import { hasNodeSection, hasTaggedLines, readSections, readTaggedLines } from "../../tables/sections";
import { SourceText } from "../../tables/source";
import { nodeOf } from "../../typed/items";
import { tidy } from "../../typed/tidy";
import { underCounts } from "./counts";
import { grammarOffer } from "./grammars";
import { adjacencyOffer, edgesOffer, matrixOffer, tableOffers } from "./tables";
import { codeOffer, likeOffers, LONGEST_TYPED, perhapsTypedOffers, plainlyTypedOffers } from "./typed";

const arrowsOffer = ({ text }: SourceText): Offer => ({
  id: "arrows",
  format: "arrows",
  way: "arrow text",
  usual: true,
  read: (draft) => readArrows(text, draft),
});

const colonOffers = (source: SourceText): Offer[] =>
  hasColonLists(source.head)
    ? [
        {
          id: "colon lists",
          format: "adjacency",
          way: "a node and its targets on each line",
          usual: true,
          read: (draft) => readColonLists(source, draft),
        },
      ]
    : [];

/** There is always one at least. */
export function offersFor(source: SourceText): Offer[] {
  const { format, way, separator, columns } = source.options;
  const named =
    way &&
    allOffers(new SourceText(source.text, { ...source.options, format: undefined })).find(
      (offer) => offer.id === way,
    );
  if (named) return [named];
  if (format ?? columns) return offersIn(format ?? "edges", source);
  return separator ? tableOffers(source).filter(({ usual, exact }) => usual ?? exact) : allOffers(source);
}

/** A format that is asked for is read as it stands. */
function offersIn(format: FormatName, source: SourceText): Offer[] {
  const grammar = grammarOffer(source, format);
  if (grammar) return [grammar];
  if (format === "arrows") return [{ ...arrowsOffer(source), exact: true }];
  const layout = listLayout(source.sample, source.options);
  if (format === "edges") return [edgesOffer(source, layout)];
  if (format === "adjacency") return [colonOffers(source)[0] ?? adjacencyOffer(source, layout)];
  const offers =
    format === "matrix"
      ? [matrixOffer(source) ?? []].flat()
      : allOffers(source).filter((offer) => offer.format === format);
  if (offers.length === 0)
    throw new InputError(`This text is in no form that is known as "${FORMAT_LABELS[format]}".`);
  return offers;
}

function allOffers(source: SourceText): Offer[] {
  const { head, options } = source;
  const grammar = grammarOffer(source);
  const code = !grammar || grammar.id === "json" || grammar.id === "matrix" ? codeOffer(source) : undefined;
  if (code) return grammar && !code.firm ? [grammar, code] : [code];
  // `V = {'a', 'b'}` and `[1, 2], [1, 3]` start as Python does.
  const mayBeTyped =
    /^(?:json|matrix)$/.test(grammar?.format ?? "") &&
    (/^[VN] ?=|^(?:nodes|vertices|pages) ?=/i.test(head) ||
      /^\[[^[\]]*\],? *\[/.test(head.replace(ASSIGNMENT, "")));
  if (grammar && !mayBeTyped) return [grammar];
  refuseUnread(head, extensionOf(options));

  const plain = plainOffers(source);
  const { knownHeader, titles, separator, rows = [] } = plain[0].table?.layout ?? {};
  const tidied = knownHeader && titles === 0 && rows.length > 1 ? [] : tidiedOffers(source);
  const like = knownHeader && titles === 0 && separator !== "spaces" ? [] : likeOffers(source);
  // A sentence is a row of words too, but one that has lost its direction.
  const inWords =
    separator !== undefined && !plain[0].exact && (separator === "spaces" || /[.。।]\s*$/m.test(head));
  const offers = [
    ...(inWords ? like : []),
    ...(grammar ? [...tidied, grammar] : []),
    ...plain,
    ...(grammar ? [] : tidied),
    ...underCounts(source, plainOffers),
    ...(inWords ? [] : like),
  ];
  const hasBlanks = head
    .slice(0, 20_000)
    .split(/[,;:|\t\r\n>→⟶⇒]|\sto\s/)
    .some((cell) =>
      [cell, ...cell.split(" ")].some((word) => NO_TARGET.test(word.trim().replace(/\.$/, ""))),
    );
  return hasBlanks
    ? [...offers, ...offers.filter((offer) => !like.includes(offer)).map(skippingBlanks)]
    : offers;
}

function plainOffers(source: SourceText): Offer[] {
  const { text, lines } = source;
  const tables = tableOffers(source);
  const { layout, headings = [] } = tables[0].table ?? {};
  const arrows = hasUnquotedArrow(text) || hasOneNamePerLine(source) ? [arrowsOffer(source)] : [];
  // A table under a header of its own may hold an arrow in some cell.
  const typed = plainlyTypedOffers(source);
  const firmlyTyped = typed.some(({ firm }) => firm);
  if (layout?.knownHeader && !/[>→↔]/.test(headings.join()) && !(firmlyTyped && layout.titles > 0))
    return [...tables, ...arrows];
  // Any sentence is a row of words, but a cell of a real table may hold an arrow.
  const isStillPlausible = ({ usual, table }: Offer): boolean =>
    usual === true &&
    table?.layout.separator !== "spaces" &&
    (arrows.length > 0 || table?.layout.separator === "tab");
  const course = (id: string, way: string, read: typeof readSections): Offer[] => [
    { id, format: "course", way, exact: true, read: (draft) => read(text, draft) },
  ];
  return [
    ...(hasTaggedLines(lines) ? course("tagged", "a line for each node and each link", readTaggedLines) : []),
    ...(hasNodeSection(text, lines) ? course("sections", "a list of nodes, then links", readSections) : []),
    ...colonOffers(source),
    ...arrows,
    ...typed,
    ...(firmlyTyped ? tables.filter(isStillPlausible) : [...tables, ...perhapsTypedOffers(source)]),
  ];
}

function tidiedOffers({ text, options }: SourceText): Offer[] {
  if (text.length > LONGEST_TYPED) return [];
  const tidied = tidy(text);
  const squeezed = (each: string): string =>
    each
      .replace(/^[#%].*/gm, "")
      .replace(/[ \t\r\n]+/g, " ")
      .trim();
  if (squeezed(tidied.text) === squeezed(text)) return [];
  const source = new SourceText(tidied.text, options);
  const grammar = grammarOffer(source);
  return [...(grammar ? [grammar] : []), ...plainOffers(source), ...underCounts(source, plainOffers)].map(
    (offer) => ({
      id: `${offer.id}+tidied`,
      format: offer.format === "matrix" ? "matrix" : "typed",
      way: `${offer.way}, without the marks and words round it`,
      exact: offer.exact,
      firm: offer.firm,
      read(draft) {
        draft.skipped.push(...tidied.skipped);
        for (const node of tidied.nodes) nodeOf(node, draft);
        offer.read(draft);
        if (tidied.nodes.length > 0)
          for (const id of draft.ids.slice(tidied.nodes.length)) draft.clue("unlisted", id);
      },
    }),
  );
}

const skippingBlanks = (offer: Offer): Offer => ({
  ...offer,
  id: `${offer.id}+blanks`,
  usual: false,
  way: `${offer.way}, with a word for no target`,
  read(draft) {
    draft.skipsBlanks = true;
    offer.read(draft);
  },
});

function hasUnquotedArrow(text: string): boolean {
  if (![">", "→", "↔"].some((arrow) => text.includes(arrow))) return false;
  // An arrow, a quote that opens a name, a comment, or NetworkX's attributes.
  const mark = /[>→↔]|(?<![^\s,;|])"|^[ \t]{0,40}[#%](?:[^>→↔\r\n]*$|[ \t#%].*)|\{'.*/gm;
  for (let found = mark.exec(text); found; found = mark.exec(text)) {
    if (">→↔".includes(found[0])) return true;
    if (found[0] === '"') mark.lastIndex = Math.max(closingQuote(text, found.index), found.index) + 1;
  }
  return false;
}

function hasOneNamePerLine({ text, sample }: SourceText): boolean {
  if (sample.rows.length === 0 || sample.rows.some((row) => row.width > 1)) return false;
  // A long list of nodes may come before the first link.
  for (const rows = new Rows(text, sample.separator); rows.next();)
    if (rows.width > 1 || (!rows.quoted[0] && /[,;|]/.test(rows.cell(0)))) return false;
  return true;
}
