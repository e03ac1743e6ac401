// A graph inside a program: a literal that holds it, or calls that each add to it. The judge hears of what else touches it.
import type { Clue } from "../draft/clues";
import type { Draft } from "../draft/draft";
import { lineAt, type CellLine } from "../text/lines";
import { isWhole } from "../text/numbers";
import { isWritten, vectorOf, zipped, type TermLink } from "./shapes";
import { ADDS_NOTHING, stepsIn, type CodeStep } from "./steps";
import { flat, isMark, type CodeTerm } from "./syntax";
import { BACKWARDS } from "./words";

const CHANGES =
  /^(?:add|append|push|put(?!s$)|insert|extend|emplace|update|set(?!$)|rem|rm|del|pop|clear|discard|drop|erase|splice|reverse|flip|transpose|fill|to_undirected)/i;
const UNDIRECTED =
  /\b(?:(?:nx|networkx|ig|igraph)\.(?:(?:Multi)?Graph|from_(?:edgelist|dict\w*))|SimpleGraph)\b|= ?graph\(|undirected|directed ?= ?F/i;
const DIRECTED = /DiGraph|(?<!un)directed ?= ?T/i;
const TARGET_FIRST = /\(\s*(?:target|dst|to)\w*, ?(?:source|src|from)\w*\s*\)/i;

interface CodeReading {
  /** Whether the code is more than a value to be taken as it stands. */
  readonly saysMore: boolean;
  readonly read: (draft: Draft) => void;
}

type MatrixReader = (rows: CellLine[], draft: Draft, names?: string[]) => void;

interface Program {
  readonly text: string;
  /** The text without its comments. */
  readonly code: string;
  readonly steps: readonly CodeStep[];
  readonly readMatrix: MatrixReader;
}

const sourceOf = (text: string, { terms }: CodeStep): string => text.slice(terms[0].start, terms.at(-1)?.end);
const linksOf = (steps: readonly CodeStep[]): TermLink[] => steps.flatMap(({ shape }) => shape?.links ?? []);

/** The variable that it sets, or that it is a call on. */
function subjectOf({ variable, terms }: CodeStep): string {
  const isReceiver = ({ kind, text }: CodeTerm, at: number): boolean =>
    kind === "word" && !CHANGES.test(text) && text !== "nx" && (at > 0 || terms[1]?.text !== "(");
  return variable ?? flat(terms).find(isReceiver)?.text ?? "";
}

/** One for each variable that holds a graph. */
export function codeReadings(written: string, readMatrix: MatrixReader): CodeReading[] {
  const text = written.replace(/\r\n?/g, "\n");
  const plain = stepsIn(text);
  const steps = plain.some(({ shape }) => shape) ? plain : withVectorsZipped(plain);
  const holders = steps.filter(({ shape }) => shape);
  const count = linksOf(holders).filter(([, target]) => target !== undefined).length;
  if (count < (/edge|link/i.test(text) ? 1 : 2) && !holders.some(({ shape }) => shape?.matrix)) return [];
  const program = { text, steps, readMatrix, code: steps.map((step) => sourceOf(text, step)).join("\n") };
  const subjects = [...new Set(holders.map(subjectOf))].slice(0, 3);
  const graphs =
    steps === plain ? subjects.map((name) => holders.filter((step) => subjectOf(step) === name)) : [holders];
  return graphs.map((own) => ({
    saysMore: steps.length > 1 || isTurned(own, program),
    read: (draft) => read(own, program, draft),
  }));
}

/** `s = [1 1 2]` and `t = [2 3 3]` hold a graph between them. */
function withVectorsZipped(steps: readonly CodeStep[]): CodeStep[] {
  const cellsOf = ({ variable, values: [value] }: CodeStep): string[] =>
    (variable && value && vectorOf(value)) || [];
  const lengths = steps.map((step) => cellsOf(step).length);
  const ends = steps.filter(
    (_, at) => lengths[at] > 1 && lengths.indexOf(lengths[at]) < lengths.lastIndexOf(lengths[at]),
  );
  const shape = zipped(ends.map((step) => [step.variable ?? "", cellsOf(step)]));
  return steps.map((step) =>
    shape && ends.includes(step) ? { ...step, shape: step === ends[0] ? shape : {} } : step,
  );
}

const isTurned = (holders: readonly CodeStep[], { code }: Program): boolean =>
  TARGET_FIRST.test(code) ||
  holders
    .flatMap(({ frame, variable = frame }) => [variable.replaceAll("_", ""), ...variable.split(/[ _]/)])
    .some((word) => word !== "get" && BACKWARDS.test(word));

function read(holders: readonly CodeStep[], program: Program, draft: Draft): void {
  const { text, steps } = program;
  const [first] = holders;
  const matrix = first.shape?.matrix;
  const nodes = new Set(linksOf(holders).flatMap(([source, target = source]) => [source, target]));
  const variables = new Set(holders.map(subjectOf));
  const calls = holders.filter(({ variable }) => !variable);
  const lineOf = ({ terms }: CodeStep): number => lineAt(text, terms[0].start);
  const tell = (clue: Clue, step: CodeStep): void =>
    draft.clue(step.conditional ? "inLoop" : clue, sourceOf(text, step).split("\n")[0], lineOf(step));
  /** Whether a further step that holds links adds them to those of the first. */
  const addsOn = (step: CodeStep): boolean =>
    calls.includes(step) &&
    !matrix &&
    !step.shape?.matrix &&
    !(first.variable && step.terms.some((term) => isMark(term, /^=$/))) &&
    (step.frame === calls[0].frame || /add|put|push|insert/i.test(step.frame));

  let names: string[] | undefined;
  let isEarly = true;
  for (const step of steps) {
    const given = givenIn(step);
    const isLabels = given.length > 1 && flat(step.terms).some(({ kind }) => kind === "string");
    isEarly &&= step !== first;
    if (step.shape) {
      const isSecond = step !== first && (step.shape.links ?? step.shape.matrix) && !addsOn(step);
      if (isSecond || step.conditional) tell("secondGraph", step);
    } else if (matrix && isLabels && given.length === matrix.length) names ??= given;
    else if (!matrix && listsNodes(step, given, nodes)) for (const name of given) draft.node(name);
    else {
      const builds = first.variable !== undefined && buildsFrom(step, variables);
      const isLikeCalls = !step.variable && calls.some(({ frame }) => step.frame.endsWith(frame));
      const alters = builds
        ? !handsOn(step, variables)
        : !(isEarly && isEmptyStart(step)) && changes(step, variables);
      if (alters || isLikeCalls || namesNode(step, nodes) || turnsRound(step, variables, program))
        tell("changesLinks", step);
      if (builds) variables.add(subjectOf(step));
      draft.skipped.push(sourceOf(text, step));
    }
  }
  const line = lineOf(first);
  const rows = matrix?.map((cells) => ({ cells, line }));
  if (rows) return program.readMatrix(rows, draft, names);
  for (const name of nodes) draft.node(name);
  // `Graph(5)` makes five nodes, but does not say whether they count from 0 or from 1.
  const sizing = steps.slice(0, steps.indexOf(first)).findLast(givesSize);
  if (sizing && Number(givenIn(sizing)[0]) > draft.ids.length && [...nodes].every(isWhole))
    tell("unnamedNodes", sizing);
  connect(holders, program, draft);
}

function connect(holders: readonly CodeStep[], program: Program, draft: Draft): void {
  const { code } = program;
  const [both, turned] = [UNDIRECTED.test(code) && !DIRECTED.test(code), isTurned(holders, program)];
  if (both) draft.notice("The graph is not a directed one, so each link goes both ways.", "direction");
  if (turned)
    draft.notice("The code lists the links into each node, so they were turned round.", "direction");
  // To NetworkX, a link that is added again is the same link.
  const merges = /\bnx\.|networkx|Simple\w*Graph/.test(code) && !/Multi/.test(code);
  const distinct = new Map<string | number, [number, number, string?]>();
  linksOf(holders).forEach(([source, target, weight], at) => {
    if (target === undefined) return;
    const [from, to] = (turned ? [target, source] : [source, target]).map((name) => draft.node(name));
    const key = merges ? String(both && to < from ? [to, from] : [from, to]) : at;
    distinct.set(key, [from, to, weight ?? distinct.get(key)?.[2]]);
  });
  for (const [from, to, weight] of distinct.values()) draft.connect(from, to, weight, both);
}

const givenIn = ({ values }: CodeStep): string[] =>
  values.flatMap((value) =>
    value.key ? [] : (vectorOf(value) ?? (isWritten(value.term) ? value.term.text : [])),
  );

const givesSize = (step: CodeStep): boolean =>
  givenIn(step).length === 1 && (/^n$/i.test(step.variable ?? "") || /graph|^[nV]$/i.test(step.frame));

/** `pages = ["A", "B"]` or `g.add_node("C")`, but not `g.add_vertices(4)`. */
function listsNodes(
  { variable, frame, conditional }: CodeStep,
  given: readonly string[],
  nodes: Set<string>,
): boolean {
  if (conditional || given.length < (variable || /vertices|nodes/i.test(frame) ? 2 : 1)) return false;
  if (variable) return [...nodes].every((node) => given.includes(node));
  return /node|vert|page(?!_?rank)/i.test(frame) && !ADDS_NOTHING.test(frame);
}

function buildsFrom({ terms, words }: CodeStep, variables: Set<string>): boolean {
  const callee = terms.findLast(({ kind }, at) => kind === "word" && terms[at + 1]?.text === "(")?.text ?? "";
  return /graph\b|graph_|edges_?from|add_?edges/i.test(callee) && words.some((word) => variables.has(word));
}

/** `G.add_edges_from(edges)` hands the literal on whole, and G is then the graph too. */
function handsOn({ terms, conditional, variable = "", frame }: CodeStep, variables: Set<string>): boolean {
  const isComputed = terms
    .at(-1)
    ?.inside.some(({ kind, text }) => kind === "number" || /^(?:[-+*[T]|for)$/.test(text));
  return !isComputed && !conditional && !variables.has(variable) && !ADDS_NOTHING.test(frame);
}

const isEmptyStart = ({ conditional, variable, values, words }: CodeStep): boolean =>
  !conditional &&
  (variable !== undefined || values.length === 0) &&
  !words.some((word) => /^add|^push/.test(word));

/** Whether it sets one of these variables, or has it beside a word such as "append". */
function changes(step: CodeStep, variables: Set<string>): boolean {
  const terms = flat(step.terms);
  return terms.some((term, at) => {
    if (term.kind !== "word" || !variables.has(term.text)) return false;
    const [next, method] = step.terms
      .slice(step.terms.indexOf(term) + 1)
      .filter(({ kind }) => kind !== "group");
    const beside = [
      terms[at + 1]?.text === "." ? terms[at + 2] : undefined,
      terms[at - 2],
      terms[at - 1],
      method,
    ];
    const isSet = step.terms.includes(term) && isMark(next, /^(?:[-+*/]?=|<-)$/);
    return isSet || beside.some((each) => each?.kind === "word" && CHANGES.test(each.text));
  });
}

/** In a string, or in a sentence among the code. To print a node or its rank changes nothing. */
function namesNode({ terms, words }: CodeStep, nodes: Set<string>): boolean {
  const hasSyntax = terms.some((term) => term.kind === "group" || isMark(term, /=|<-|<</));
  const isProse = terms.length > 3 && !hasSyntax && !/^(?:import|from|for|return|using)$/.test(words[0]);
  const isNamed = flat(terms).some(({ kind, text }) => (kind === "string" || isProse) && nodes.has(text));
  return isNamed && !/print|log|rank/i.test(words.join());
}

/** `G.reverse()`, or `add_edge(v, u)` where a loop has `u, v`. */
function turnsRound({ terms, words }: CodeStep, variables: Set<string>, { code }: Program): boolean {
  if (
    words.some((word) => /^(?:reverse\w*|flipedge|to_undirected)$/.test(word)) &&
    words.some((word) => variables.has(word))
  )
    return true;
  const [, first, second] =
    (/edge|link|arc/i.test(words.join()) && /\bfor \(?(\w+), ?(\w+)/.exec(code)) || [];
  return flat(terms).some(
    ({ text, inside }) => first && text === "(" && inside[0]?.text === second && inside[2]?.text === first,
  );
}
