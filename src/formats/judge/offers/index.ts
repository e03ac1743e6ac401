// Asks every reader what it can make of a text. The order counts: of two readings as good, the judge takes the first.
import { InputError } from "../../../graph/errors";
import { NO_TARGET } from "../../draft/clues";
import type { Draft } from "../../draft/draft";
import { readArrows } from "../../grammars/arrows";
import { hasColonLists, readColonLists } from "../../tables/colonLists";
import { listLayout } from "../../tables/delimited/layout";
import { Rows } from "../../tables/delimited/rows";
import { hasNodeSection, hasTaggedLines, readSections, readTaggedLines } from "../../tables/sections";
import { SourceText } from "../../tables/source";
import { refuseUnread } from "../../text/foreign";
import { closingQuote } from "../../text/lines";
import { extensionOf, FORMAT_LABELS, type FormatName } from "../../text/options";
import { nodeOf } from "../../typed/items";
import { tidy } from "../../typed/tidy";
import { offerOf, type Offer } from "../offer";
import { underCounts } from "./counts";
import { grammarOffer } from "./grammars";
import { adjacencyOffer, edgesOffer, matrixOffers, tableOffers } from "./tables";
import { codeOffers, likeOffers, LONGEST_TYPED, perhapsTypedOffers, plainlyTypedOffers } from "./typed";

const arrowsOffer = ({ text }: SourceText): Offer =>
  offerOf("arrows", "arrows", "arrow text", (draft) => readArrows(text, draft), { usual: true });

function colonOffers(source: SourceText): Offer[] {
  const way = "a node and its targets on each line";
  const read = (draft: Draft): void => readColonLists(source, draft);
  return hasColonLists(source) ? [offerOf("colon lists", "adjacency", way, read, { usual: true })] : [];
}

/** There is always one at least. */
export function offersFor(source: SourceText): Offer[] {
  const { text, options } = source;
  const { format, way, separator, columns } = options;
  const ways = way ? allOffers(new SourceText(text, { ...options, format: undefined })) : [];
  const named = ways.find(({ id }) => id === way);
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
  if (format === "matrix") return matrixOffers(source);
  const offers = allOffers(source).filter((offer) => offer.format === format);
  if (offers.length > 0) return offers;
  throw new InputError(`This text is in no form that is known as "${FORMAT_LABELS[format]}".`);
}

function allOffers(source: SourceText): Offer[] {
  const { head, options } = source;
  const grammar = grammarOffer(source);
  // JSON and a matrix in brackets start as code does, and so does `V = {'a', 'b'}`.
  if (grammar && grammar.id !== "json" && grammar.id !== "matrix") return [grammar];
  const code = codeOffers(source);
  if (code.length > 0) return grammar && !code[0].firm ? [grammar, ...code] : code;
  if (grammar)
    return /^(?:[VN]|nodes|vertices|pages) ?=/i.test(head) ? [...tidiedOffers(source), grammar] : [grammar];
  refuseUnread(head, extensionOf(options));

  const plain = plainOffers(source);
  const { knownHeader, titles, separator } = plain[0].table?.layout ?? {};
  const isHeaded = knownHeader && titles === 0;
  const offers = [...plain, ...(isHeaded ? [] : tidiedOffers(source)), ...underCounts(source, plainOffers)];
  const blanks = hasBlanks(head) ? offers.map(skippingBlanks) : [];
  const like = isHeaded && separator !== "spaces" ? [] : likeOffers(source);
  // A sentence is a row of words too, but one that has lost its direction.
  const inWords = separator && !plain[0].exact && (separator === "spaces" || /[.。।]\s*$/m.test(head));
  return inWords ? [...like, ...offers, ...blanks] : [...offers, ...blanks, ...like];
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
    (arrows.length > 0 || layout?.separator === "tab");
  const course = (id: string, way: string, read: typeof readSections): Offer[] => [
    offerOf(id, "course", way, (draft) => read(text, draft), { exact: true }),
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
  const { text: rest, nodes, skipped } = tidy(text);
  const squeezed = (each: string): string => each.replace(/(?:^[#%].*|[ \t\r\n])+/gm, " ").trim();
  if (squeezed(rest) === squeezed(text)) return [];
  const source = new SourceText(rest, options);
  const offers = [grammarOffer(source) ?? [], plainOffers(source), underCounts(source, plainOffers)].flat();
  return offers.map(({ id, format, way, exact, firm, read }) => ({
    id: `${id}+tidied`,
    format: format === "matrix" ? "matrix" : "typed",
    way: `${way}, without the marks and words round it`,
    exact,
    firm,
    read(draft) {
      draft.skipped.push(...skipped);
      for (const node of nodes) nodeOf(node, draft);
      read(draft);
      if (nodes.length > 0) for (const name of draft.ids.slice(nodes.length)) draft.clue("unlisted", name);
    },
  }));
}

function hasBlanks(head: string): boolean {
  const cells = head.slice(0, 20_000).split(/[,;:|\t\r\n>→⟶⇒]|\sto\s/);
  const isBlank = (word: string): boolean => NO_TARGET.test(word.trim().replace(/\.$/, ""));
  return cells.some((cell) => isBlank(cell) || cell.split(" ").some(isBlank));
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
