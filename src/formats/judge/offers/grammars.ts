// The formats that show in how a text starts, and whose grammar leaves one way to read it.
import type { Draft } from "../../draft/draft";
import type { Offer } from "../offer";
import { FORMAT_LABELS, type FormatName } from "../../text/options";
import { isBracketed } from "../../tables/brackets";
import { isDot, readDot } from "../../grammars/dot";
import { isGexf, readGexf } from "../../grammars/gexf";
import { isGml, readGml } from "../../grammars/gml";
import { isGraphml, readGraphml } from "../../grammars/graphml";
import { isJson, readJson } from "../../grammars/json";
import { readMatrix } from "../../tables/matrix";
import { isMermaid, readMermaid } from "../../grammars/mermaid";
import { isMtx, readMtx } from "../../grammars/mtx";
import { isPajek, readPajek } from "../../grammars/pajek";
import type { SourceText } from "../../tables/source";

interface Grammar {
  readonly format: FormatName;
  readonly recognise: (head: string) => boolean;
  readonly read: (source: SourceText, draft: Draft) => void;
}

/** They are tried in this order. */
const GRAMMARS: readonly Grammar[] = [
  { format: "graphml", recognise: isGraphml, read: readGraphml },
  { format: "gexf", recognise: isGexf, read: readGexf },
  { format: "mtx", recognise: isMtx, read: readMtx },
  { format: "dot", recognise: isDot, read: readDot },
  { format: "gml", recognise: isGml, read: readGml },
  { format: "mermaid", recognise: isMermaid, read: readMermaid },
  { format: "matrix", recognise: isBracketed, read: ({ text }, draft) => readMatrix(text, draft) },
  { format: "json", recognise: isJson, read: readJson },
  { format: "pajek", recognise: isPajek, read: readPajek },
];

/** A format that is asked for need not be recognised, unless it has other spellings than this grammar. */
export function grammarOffer(source: SourceText, wanted?: FormatName): Offer | undefined {
  const taken = wanted !== undefined && wanted !== "typed" && wanted !== "matrix";
  const grammar = GRAMMARS.find(
    ({ format, recognise }) => (wanted ?? format) === format && (taken || recognise(source.head)),
  );
  if (!grammar) return undefined;
  const { format, read } = grammar;
  return {
    id: format,
    format,
    way: FORMAT_LABELS[format],
    usual: true,
    exact: true,
    read: (draft) => read(source, draft),
  };
}
