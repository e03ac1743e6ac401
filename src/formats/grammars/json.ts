import { InputError } from "../../graph/errors";
import { shortened } from "../../graph/words";
import type { Draft } from "../draft/draft";
import { ASSIGNMENT, Dict, LiteralScanner, textOf, type Value } from "../text/literal";
import type { SourceText } from "../tables/source";
import { idOf, readNodeLink, weightOf } from "./nodeLink";

const START = /^(?:\w{1,40}\()?(?:\{\s*(?:["'}#]|\/\/|u'|[\w.]{1,200}\s*:|\(|$)|\[\s*(?:["'[{(\]#]|\/\/|$))/;

export const isJson = (head: string): boolean =>
  START.test(head.replace(/^(?:(?:#|\/\/).*\s+){1,50}/, "").replace(ASSIGNMENT, ""));

export function readJson({ text }: SourceText, draft: Draft): void {
  const scan = new LiteralScanner(text);
  const value = scan.run(() => scan.whole());
  draft.progress(0.6);
  scan.blame(0);
  scan.run(() => readNodeLink(value, draft, scan) || readDictionary(value, draft, scan));
}

const notAGraph = (): InputError =>
  new InputError(
    'This JSON is not a graph: it needs "nodes" and "links", "elements", a list of links, or each node\'s targets.',
  );

/** `{"a": ["b", "c"]}`, `{"a": {"b": 0.25}}`, `{"a": {"b": {"weight": 2}}}` or `{"a": [["b", 2]]}`. */
function readDictionary(dictionary: Value, draft: Draft, scan: LiteralScanner): void {
  if (!(dictionary instanceof Dict)) throw notAGraph();
  for (const [key, targets] of dictionary.entries()) {
    if (targets !== null && !Array.isArray(targets) && !(targets instanceof Dict)) throw notAGraph();
    const source = draft.node(idOf(key));
    if (targets instanceof Dict) scan.blame(targets.offset);
    const links =
      targets instanceof Dict ? targets.entries() : (targets ?? []).map((target) => withWeight(target, key));
    for (const [target, weight] of links) draft.connect(source, draft.node(idOf(target)), weightOf(weight));
  }
}

function withWeight(target: Value, source: Value): [target: Value, weight: Value] {
  if (target instanceof Dict) return [target.get("target", "to", "id", "node", "name") ?? target, target];
  if (!Array.isArray(target) || Array.isArray(source)) return [target, null];
  if (target.length === 2) return [target[0], target[1]];
  throw new InputError(
    `A target of "${shortened(textOf(source))}" is a list, but not of a node and a weight.`,
  );
}
