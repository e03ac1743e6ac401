// A graph inside a program: the one literal that holds it, or calls that each add to it. The rest must leave it alone.
import { InputError } from "../../graph/errors";
import { shortened } from "../../graph/words";
import type { Draft } from "../draft/draft";
import { errorOnLine, lineAt } from "../text/lines";
import { isWritten, rowOf, shapeOf, vectorOf, zipped, type Shape, type TermLink } from "./shapes";
import { flat, isMark, literalOf, statementsOf, type CodeStatement, type Literal } from "./syntax";
import { BACKWARDS } from "./words";

/** A statement, taken apart. */
interface CodeStep extends CodeStatement {
  /** The variable that it sets. */
  readonly variable?: string;
  /** Its words outside brackets. */
  readonly frame: string;
  readonly values: readonly Literal[];
  shape?: Shape;
}

const CHANGES =
  /^(?:add|append|push|put|insert|extend|emplace|update|set(?!$)|rem|rm|del|pop|clear|discard|drop|erase|splice|reverse|flip|transpose|fill|to_undirected)/i;
const REMOVES = /\b(?:rem|rm|del|pop|discard|drop|erase|has|is|contains|print|assert|expect)|path|distance/i;
const UNDIRECTED =
  /\b(?:(?:nx|networkx|ig|igraph)\.(?:(?:Multi)?Graph|from_(?:edgelist|dict\w*))|SimpleGraph)\b|= ?graph\(|undirected|directed ?= ?F/i;
const DIRECTED = /DiGraph|(?<!un)directed ?= ?T/i;

function stepOf(statement: CodeStatement): CodeStep {
  const { terms } = statement;
  const equals = terms.findIndex((term) => isMark(term, /^(?::?=|<-)$/));
  const left = terms.slice(0, Math.max(equals, 0));
  const typed = left.findIndex((term) => isMark(term, /^:$/));
  const named = typed > 0 ? typed - 1 : left.findLastIndex(({ kind }) => kind === "word");
  // `int a[4][4] = …` declares a variable, and `a[4][4] = …` sets an entry.
  const declares =
    equals > 0 && (typed > 0 || named === equals - 1 || (named > 0 && left[named - 1].kind === "word"));
  const frame = terms.flatMap(({ kind, text }) => (kind === "word" ? text : [])).join(" ");
  if (declares) {
    const value = literalOf(terms.slice(equals + 1));
    // `E = {(1, 2), {2, 3}}` is set notation, which has rules of its own.
    const isSet = /^[EL]$/.test(frame.split(" ").pop() ?? "") && value?.term.text === "{";
    const shape = value && !isSet ? shapeOf(value, left[named].text) : undefined;
    return { ...statement, variable: left[named].text, frame, values: value ? [value] : [], shape };
  }
  const groups = (equals < 0 ? terms : left)
    .filter(({ kind }) => kind === "group")
    .map((group) => literalOf([group]));
  const assigned = equals < 0 ? [] : [literalOf(terms.slice(equals + 1))];
  const values = [
    ...groups.flatMap((group): readonly (Literal | undefined)[] => group?.items ?? [undefined]),
    ...assigned,
  ];
  const isComputed =
    terms.some((term, at) => isWritten(term) && at !== equals + 1) ||
    terms.some((term, at) =>
      isMark(term, terms[at - 1]?.kind === "group" ? /^(?:[-+*/]=?|->?|>)$/ : /^[-+*/]=?$/),
    );
  const isCall = terms.some(
    (term, at) =>
      term.kind === "group" &&
      terms[at - 1]?.kind === "word" &&
      (terms[at - 1].end === term.start || /^values$/i.test(terms[at - 1].text)),
  );
  // `In(1) = {2, 3}` is a textbook's notation.
  const isEquation =
    left.some(({ text }) => text === assigned[0]?.callee) ||
    (left.at(-1)?.text === "(" && assigned[0]?.term.text === "{");
  if (isComputed || isEquation || !isCall || !values.every((value) => value !== undefined))
    return { ...statement, frame, values: [] };
  const given = values.filter(({ key, items, term }) => key ?? items ?? isWritten(term));
  const rows = groups.filter((group) => group?.items?.some(({ term }) => isWritten(term))) as Literal[];
  const lists = given.filter(({ items }) => items);
  const names = lists.length === 1 ? vectorOf(lists[0]) : undefined;
  const route = /add_(path|cycle|star)/.exec(frame)?.[1];
  const links = route
    ? names?.flatMap((name, at): TermLink[] =>
        at > 0
          ? [[names[route === "star" ? 0 : at - 1], name]]
          : route === "cycle"
            ? [[names[names.length - 1], name]]
            : [],
      )
    : terms.some((term) => isMark(term, /,/)) && rows.length > 1
      ? undefined
      : rowOf(given);
  const whole = {
    term: terms[0],
    items: rows.length > 1 ? rows : given,
    callee: rows.length > 1 ? undefined : frame.split(" ").pop(),
  };
  const isQuery = !route && REMOVES.test(frame);
  return {
    ...statement,
    frame,
    values: given,
    shape: isQuery ? undefined : links ? { links } : shapeOf(whole, frame),
  };
}

const wordsOf = ({ terms }: CodeStatement): string[] =>
  flat(terms).flatMap(({ kind, text }) => (kind === "word" ? text : []));

/** Whether it sets or changes one of these variables. */
function changes(step: CodeStep, variables: ReadonlySet<string>): boolean {
  const terms = flat(step.terms);
  return terms.some((term, at) => {
    if (term.kind !== "word" || !variables.has(term.text)) return false;
    const own = step.terms.slice(step.terms.indexOf(term) + 1);
    const next = own.findIndex(({ kind }) => kind !== "group");
    const isCalled = [terms[at + 2], terms[at - 2], terms[at - 1], own[next + 1]].some(
      (each) =>
        each?.kind === "word" &&
        CHANGES.test(each.text) &&
        (each !== terms[at + 2] || terms[at + 1].text === "."),
    );
    return isCalled || (step.terms.includes(term) && isMark(own[next], /^(?:[-+*/]?=|<-)$/));
  });
}

/** Undefined where the text holds no graph as code does. What it gives refuses code that is not sound. */
export function codeIn(
  written: string,
  readMatrixRows: (rows: readonly string[][], names: string[] | undefined, draft: Draft) => void,
): { firm: boolean; read: (draft: Draft) => void } | undefined {
  const text = written.replace(/\r\n?/g, "\n");
  const steps = statementsOf(text)
    .filter(({ terms }) => terms.length > 0)
    .map(stepOf);
  const sourceOf = ({ terms }: CodeStep): string => text.slice(terms[0].start, terms[terms.length - 1].end);
  const refusal = (step: CodeStep, why: string): InputError =>
    errorOnLine(
      lineAt(text, step.terms[0].start),
      `"${shortened(sourceOf(step).split("\n")[0])}" ${why}. Code is not run: paste the links themselves, as in A -> B, C.`,
    );

  const vectors = steps.flatMap((step) => {
    const cells = step.values.length === 1 && !step.shape && vectorOf(step.values[0]);
    return cells && cells.length > 1 ? [{ step, cells }] : [];
  });
  const ends = vectors.filter(
    ({ step, cells }) =>
      step.variable && vectors.some((other) => other.step !== step && other.cells.length === cells.length),
  );
  const pair = steps.some(({ shape }) => shape)
    ? undefined
    : zipped(ends.map(({ step, cells }) => [step.variable ?? "", cells]));
  if (pair) ends.forEach(({ step }, at) => (step.shape = at === 0 ? pair : { links: [] }));
  const holders = steps.filter(({ shape }) => shape);
  const shapes = holders.map(({ shape }) => shape as Shape);
  const links = shapes.flatMap((shape) => ("links" in shape ? shape.links : []));
  const matrix = shapes.find((shape) => "matrix" in shape)?.matrix;
  if (
    !matrix &&
    links.filter(([, target]) => target !== undefined).length < (/edge|link/i.test(text) ? 1 : 2)
  )
    return undefined;

  const code = steps.map(sourceOf).join("\n");
  const turned =
    holders.some((step) =>
      [step.variable ?? step.frame]
        .flatMap((name) => [name.replaceAll("_", ""), ...name.split(/[ _]/)])
        .some((word) => word !== "get" && BACKWARDS.test(word)),
    ) || /\(\s*(?:target|dst|to)\w*, ?(?:source|src|from)\w*\s*\)/i.test(code);
  const [, first, second] = /\bfor \(?(\w+), ?(\w+)/.exec(code) ?? [];
  const swapsEnds = (step: CodeStep): boolean =>
    flat(step.terms).some(
      ({ text, inside }) => text === "(" && first && inside[0]?.text === second && inside[2]?.text === first,
    ) && /edge|link|arc/i.test(wordsOf(step).join());

  const read = (draft: Draft): void => {
    const nodes = new Set(
      links.flatMap(([source, target]) => (target === undefined ? [source] : [source, target])),
    );
    const calls = holders.filter(({ variable }) => !variable);
    const literals = holders.filter(({ variable }) => variable);
    const receiverOf = (step: CodeStep): string =>
      flat(step.terms).find(
        (term, at) =>
          term.kind === "word" &&
          !CHANGES.test(term.text) &&
          term.text !== "nx" &&
          (at > 0 || step.terms[1]?.text !== "("),
      )?.text ?? "";
    const variables = new Set(holders.map((step) => step.variable ?? receiverOf(step)));
    const rival = holders.find(
      (step) =>
        step.conditional ||
        (!pair &&
          step !== holders[0] &&
          (matrix ??
            (step.variable ||
              variables.size > 1 ||
              (literals.length > 0 && step.terms.some((term) => isMark(term, /^=$/))) ||
              (step.frame !== calls[0].frame && !/add|put|push|insert/i.test(step.frame))))),
    );
    if (rival) throw refusal(rival, rival.conditional ? "is in a loop or a branch" : "may be a second graph");

    const alone: string[] = [];
    let names: string[] | undefined;
    let count = 0;
    for (const [at, step] of steps.entries()) {
      if (step.shape) continue;
      const words = wordsOf(step);
      const given = step.values.flatMap((value) =>
        value.key ? [] : value.items ? (vectorOf(value) ?? []) : isWritten(value.term) ? value.term.text : [],
      );
      const isEarly = at < steps.indexOf(holders[0]);
      const isLabels = flat(step.terms).some(({ kind }) => kind === "string") && given.length > 1;
      const listsNodes =
        /node|vert|page(?!_?rank)/i.test(step.variable ?? step.frame) && !REMOVES.test(step.frame);
      if (matrix && isLabels && given.length === matrix.length) names ??= given;
      else if (
        !matrix &&
        given.length > 0 &&
        !step.conditional &&
        (step.variable
          ? given.length > 1 && [...nodes].every((node) => given.includes(node))
          : listsNodes && !(given.length === 1 && /vertices|nodes/i.test(step.frame)))
      )
        alone.push(...given);
      else {
        const usesGraph = words.some((word) => variables.has(word));
        // `G.add_edges_from(edges)` hands the literal on whole, and G is then the graph too.
        const builds =
          usesGraph &&
          literals.length > 0 &&
          /graph\b|graph_|edges_?from|add_?edges/i.test(
            step.terms.findLast((term, at) => term.kind === "word" && step.terms[at + 1]?.text === "(")
              ?.text ?? "",
          );
        const whole = step.terms
          .at(-1)
          ?.inside.every(
            (term, at, own) =>
              term.text !== "[" && term.text !== "for" && !isMark(own[at], /^[-+*]$/) && term.text !== "T",
          );
        const handsOn =
          builds &&
          whole &&
          !step.conditional &&
          !variables.has(step.variable ?? "") &&
          !REMOVES.test(step.frame) &&
          !step.terms.at(-1)?.inside.some(({ kind }) => kind === "number");
        const isDeclared =
          isEarly &&
          !step.conditional &&
          (step.variable !== undefined || step.values.length === 0) &&
          !words.some((word) => /^add|^push/.test(word));
        const isProse =
          step.terms.length > 3 &&
          !step.terms.some((term) => term.kind === "group" || isMark(term, /=|<-|<</)) &&
          !/^(?:import|from|for|return|using)$/.test(words[0]);
        const namesNode =
          flat(step.terms).some(({ kind, text }) => (kind === "string" || isProse) && nodes.has(text)) &&
          !/print|log|rank/i.test(words.join());
        const isLikeCalls = !step.variable && calls.some(({ frame }) => step.frame.endsWith(frame));
        if (
          namesNode ||
          isLikeCalls ||
          swapsEnds(step) ||
          (builds && !handsOn) ||
          (!handsOn && !isDeclared && changes(step, variables)) ||
          (usesGraph && words.some((word) => /^(?:reverse\w*|flipedge|to_undirected)$/.test(word)))
        )
          throw refusal(
            step,
            step.conditional ? "may change the links in a loop or a branch" : "may change the links",
          );
        if (handsOn) variables.add(step.variable ?? receiverOf(step));
        if (
          isEarly &&
          /graph|^[nNV]$/i.test(step.variable === "n" || step.variable === "N" ? "n" : step.frame) &&
          given.length === 1
        )
          count = Number(given[0]) || 0;
        draft.skipped.push(sourceOf(step));
      }
    }

    if (matrix) return readMatrixRows(matrix, names, draft);
    const undirected = UNDIRECTED.test(code) && !DIRECTED.test(code);
    if (undirected || turned)
      draft.notice(
        "direction",
        undirected
          ? "The graph is not a directed one, so each link goes both ways."
          : "The code lists the links into each node, so they were turned round.",
      );
    // To NetworkX, a link that is added again is the same link.
    const merges = /\bnx\.|networkx|Simple\w*Graph/.test(code) && !/Multi/.test(code);
    const keyOf = ([source, target]: TermLink): string =>
      JSON.stringify(undirected ? [source, target].sort() : [source, target]);
    const distinct = new Map<string | number, TermLink>();
    links.forEach((link, at) =>
      distinct.set(
        merges ? keyOf(link) : at,
        link[2] === undefined ? (distinct.get(keyOf(link)) ?? link) : link,
      ),
    );
    for (const name of [...alone, ...nodes]) draft.node(name);
    for (const [source, target, weight] of distinct.values())
      if (target !== undefined)
        draft.connect(
          draft.node(turned ? target : source),
          draft.node(turned ? source : target),
          weight,
          undirected,
        );
    if (count > draft.ids.length && [...nodes].every((node) => /^\d+$/.test(node)))
      throw new InputError(
        `The code makes ${count} nodes, but its links name ${draft.ids.length}: list them, as in 1 -> 2, 3.`,
      );
  };
  return { firm: steps.length > 1 || turned, read };
}
