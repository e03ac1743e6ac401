// Python that builds a graph with NetworkX. It is read, never run, so only what is written out can be followed.
import { InputError } from "../../graph/errors";
import { shortened } from "../../graph/words";
import type { Draft } from "../draft/draft";
import { Dict, LiteralScanner, textOf, type Value } from "../text/literal";
import { readDictionary } from "../grammars/json";
import { idOf, weightOf } from "../grammars/nodeLink";

const CALLS = String.raw`\.(add_(?:(?:weighted_)?edges_from|nodes_from|edge|node|path|cycle|star)|(?:Multi)?(?:Di)?Graph|from_edgelist|from_dict_of_(?:lists|dicts))\(|\b((?:Di)?Graph)\(`;
const OTHER_CHANGE = String.raw`\.(remove_\w+|reverse|to_undirected|clear\w*|add_\w+)\(`;
const STEP = new RegExp(String.raw`#.*|^[ \t]*(\w+)[ \t]*=[ \t]*(?=[[{(])|${CALLS}|${OTHER_CHANGE}`, "gm");

export const isNetworkx = (head: string): boolean =>
  /^[ \t>.]*(?:\w+\.add_(?:\w*edges?(?:_from)?|path|cycle|star)\(|\w+ ?= ?(?:(?:nx|networkx)\.\w*(?:Graph|from_)|DiGraph)\w*\()/m.test(
    head,
  );

export function readNetworkx(written: string, draft: Draft): void {
  const text = written.replace(/^(?:>>>|\.\.\.) /gm, "");
  const scan = new LiteralScanner(text);
  const variables = new Map<string, Value>();
  const undirected = /\b(?:Multi)?Graph\(|from_(?:edgelist|dict)/.test(text) && !/DiGraph/.test(text);
  if (undirected) draft.notice("The graph is not a DiGraph, so each link goes both ways.");
  // To NetworkX, a link that is added again is the same link.
  const links = new Map<string, [source: number, target: number, weight?: string]>();
  const multi = /Multi(?:Di)?Graph/.test(text);
  let graphs = 0;

  function link(from: Value, to: Value, weight?: Value): void {
    const ends = [draft.node(idOf(from)), draft.node(idOf(to))];
    const key = multi ? String(links.size) : (undirected ? [...ends].sort() : ends).join();
    draft.expectLinks(links.size + 1);
    links.set(key, [ends[0], ends[1], weightOf(weight) ?? links.get(key)?.[2]]);
  }

  function listOf(value: Value): Value[] {
    if (!Array.isArray(value))
      throw new InputError(`"${shortened(textOf(value))}" is not a list that is written out.`);
    return value;
  }

  function call(name: string, { values, named }: ReturnType<LiteralScanner["callArguments"]>): void {
    const [first, second] = values.map(
      (value) => (typeof value === "string" && variables.get(value)) || value,
    );
    const weight = named.get("weight");
    if (name.endsWith("Graph") && ++graphs > 1 && links.size > 0)
      draft.clue("droppedLine", `a second ${name}()`);
    if (first === undefined) return;
    if (name === "add_edge") link(first, second, weight);
    else if (name === "add_node") draft.node(idOf(first));
    else if (name === "add_nodes_from")
      for (const node of typeof first === "string" ? [...first] : listOf(first))
        draft.node(idOf(Array.isArray(node) && node[1] instanceof Dict ? node[0] : node));
    else if (/path|cycle|star/.test(name)) {
      const nodes = listOf(second ?? first);
      nodes.slice(1).forEach((node, at) => link(nodes[name === "add_star" ? 0 : at], node, weight));
      if (name === "add_cycle") link(nodes[nodes.length - 1], nodes[0], weight);
    } else if (first instanceof Dict) readDictionary(first, draft, link);
    else for (const [from, to, own] of listOf(first).map(listOf)) link(from, to, own ?? weight);
  }

  scan.run(() => {
    STEP.lastIndex = 0;
    for (let step = STEP.exec(text); step; step = STEP.exec(text)) {
      const [whole, variable, method, made, other] = step;
      scan.at = step.index + whole.length;
      scan.blame(step.index);
      if (other) draft.clue("droppedLine", `${other}()`);
      else if (variable) variables.set(variable, scan.valueOrNothing());
      else if (method ?? made) {
        const inBlock = /^[ \t]*(?:for|while|if)\b.*:[^\r\n]*(?:[\r\n]+[ \t]+[^\r\n]*)*$/m;
        const before = text.slice(Math.max(0, step.index - 400), step.index);
        const block = [...before.matchAll(new RegExp(inBlock, "gm"))].at(-1);
        if (block && block.index + block[0].length === before.length)
          throw new InputError(
            "The links are added in a loop or a branch, which is not run: paste the list of links.",
          );
        call(method ?? made, scan.callArguments());
      }
      STEP.lastIndex = Math.max(STEP.lastIndex, scan.at);
    }
    for (const [source, target, weight] of links.values()) draft.connect(source, target, weight, undirected);
  });
}
