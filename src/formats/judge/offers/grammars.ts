// The formats that show in how a text starts, and whose grammar leaves one way to read it.
import type { Draft } from "../../draft/draft";
import { offerOf, type Offer } from "../offer";
import { FORMAT_LABELS, type FormatName } from "../../text/options";
import { isBracketed } from "../../tables/brackets";
import { isDot, readDot } from "../../grammars/dot";
import { isGexf, readGexf } from "../../grammars/gexf";
import { isGml, readGml } from "../../grammars/gml";
import { isGraphml, readGraphml } from "../../grammars/graphml";
import { isJson, readJson } from "../../grammars/json";
import { readBracketed } from "../../tables/matrix";
import { isMermaid, readMermaid } from "../../grammars/mermaid";
import { isMtx, readMtx } from "../../grammars/mtx";
import { isPajek, readPajek } from "../../grammars/pajek";
import type { SourceText } from "../../tables/source";

type Grammar = readonly [
  FormatName,
  recognise: (head: string) => boolean,
  read: (source: SourceText, draft: Draft) => void,
];

/** They are tried in this order. */
const GRAMMARS: readonly Grammar[] = [
  ["graphml", isGraphml, readGraphml],
  ["gexf", isGexf, readGexf],
  ["mtx", isMtx, readMtx],
  ["dot", isDot, readDot],
  ["gml", isGml, readGml],
  ["mermaid", isMermaid, readMermaid],
  ["matrix", isBracketed, readBracketed],
  ["json", isJson, readJson],
  ["pajek", isPajek, readPajek],
];

/** A format that is asked for need not be recognised, unless it has other spellings than this grammar. */
export function grammarOffer(source: SourceText, wanted?: FormatName): Offer | undefined {
  const taken = wanted !== undefined && wanted !== "matrix";
  const grammar = GRAMMARS.find(
    ([format, is]) => (wanted ?? format) === format && (taken || is(source.head)),
  );
  if (!grammar) return undefined;
  const [format, , read] = grammar;
  const traits = { usual: true, exact: true };
  return offerOf(format, format, FORMAT_LABELS[format], (draft) => read(source, draft), traits);
}
