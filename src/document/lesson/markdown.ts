// A lesson in Markdown: `#` is its title, each `##` a stop, and a stop's first link with a fragment its scene.
import type { Heading, Nodes, Root, RootContent } from "mdast";
import { lineAt } from "../../formats/text/lines";
import { InputError, messageOf } from "../../graph/errors";
import { shortened } from "../../graph/words";
import { readClaim, type Claimed } from "../../study/claims/claim";
import type { Doc } from "../document";
import type { PageLink } from "../link/link";
import { checkStopCount, sceneFor, slipAt, stopNamer, type Lesson, type OnLine, type Stop } from "./lesson";
import { isClaim, stopLinks, type StopLink } from "./stopLinks";
import { definitionsIn, endOf, isChoice, isMoney, plainText, startOf, within } from "./tree";

export interface SceneReader {
  /** What stands on stage until a stop sets a scene. */
  readonly first: Doc;
  /** `before` is the document of the stop before, for a scene that has settings but no graph. */
  readonly readScene: (fragment: string, before: Doc) => PageLink;
  /** The keys of an action or a claim, laid over a scene. */
  readonly layOver: (fragment: string, scene: Doc) => PageLink;
}

interface Section {
  readonly heading: Heading;
  readonly part?: string;
  readonly nodes: RootContent[];
}

type NoteSlip = (offset: number, slip: string) => void;

interface StopContext {
  readonly scenes: SceneReader;
  readonly note: NoteSlip;
  readonly text: string;
  /** The names and numbers of the lesson's stops. */
  readonly targets: readonly string[];
}

const FRONT_MATTER = /^---\n(?:[\w-]+:.*\n|[ \t-].*\n)+?---\n/;
const FENCED = /^(```|~~~)[^]*?^\1/gm;
const OWN_NAME = /\s*\{#([^\s{}]+)\}$/;

export async function readMarkdown(source: string, scenes: SceneReader): Promise<Lesson> {
  const text = source
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n")
    .replace(FRONT_MATTER, (matter) => matter.replace(/.+/g, ""));
  checkStopCount(text.replace(FENCED, "").match(/^## /gm)?.length ?? 0);
  const root = (await import("./parser")).parseMarkdown(text);
  const { title, sections } = outlineOf(root);
  if (sections.length === 0)
    throw new InputError('The lesson has no stops. Start each with a line such as "## One step by hand".');
  checkStopCount(sections.length);

  const definitions = definitionsIn(root);
  const references = root.children.filter(({ type }) => type === "definition");
  const nameOf = stopNamer();
  const headings = sections.map(({ heading }, index) => {
    const headed = plainText(heading).trim();
    const own = headed.replace(OWN_NAME, "") || `Stop ${index + 1}`;
    return { name: nameOf(OWN_NAME.exec(headed)?.[1] ?? own), title: own };
  });
  const targets = headings.flatMap(({ name }, index) => [name, `${index + 1}`]);
  let scene: Pick<Stop, "doc" | "view"> = { doc: scenes.first, view: { at: 0 } };
  const stops = sections.map(({ part, nodes }, index): Stop => {
    const slips: string[] = [];
    const note: NoteSlip = (offset, slip) => void slips.push(slipAt(index, lineAt(text, offset), slip));
    const warnings: string[] = [];
    const warn: NoteSlip = (offset, doubt) => void warnings.push(slipAt(index, lineAt(text, offset), doubt));
    const links = [...stopLinks(text, nodes, definitions)];
    const link = links.find((each) => !isClaim(each));
    scene = { doc: scene.doc, view: { ...scene.view, ask: undefined } };
    try {
      const read = link && scenes.readScene(link.fragment, scene.doc);
      read?.problems.forEach((problem) => note(link?.start ?? 0, problem));
      if (read) scene = read;
      if (link?.isLocal && link.words && !read?.hasGraph && !isCut(text, link))
        warn(
          link.start,
          `"${shortened(link.words)}" is the stop's first link, so it sets the scene and is no button. For a button, put a [scene](#…) before it.`,
        );
    } catch (error) {
      note(link?.start ?? 0, messageOf(error));
    }
    const all = [...within(nodes)];
    noteUnfinished(all, note);
    warnOfBullets(all, warn);
    const others = links.filter((each) => each !== link && each.isLocal && each.fragment.includes("="));
    const usesReferences = all.some(({ type }) => type === "linkReference");
    return {
      ...headings[index],
      part,
      words: wordsOf(text, usesReferences ? [...nodes, ...references] : nodes, link),
      doc: { ...sceneFor(scene.doc, scene.view), title: scene.doc.example ? scene.doc.title : title },
      view: scene.view,
      ...readLaidLinks(others, scene.doc, { scenes, note, text, targets }),
      formulas: all.flatMap((node) =>
        (node.type === "math" || node.type === "inlineMath") && !isMoney(node, text)
          ? { line: node.position?.start.line ?? 1, item: node.value }
          : [],
      ),
      slips,
      warnings,
    };
  });
  return { title, stops };
}

function noteUnfinished(nodes: readonly Nodes[], note: NoteSlip): void {
  for (const node of nodes) {
    if (isChoice(node) && !node.children.some(({ checked }) => checked))
      note(startOf(node), "No choice is marked as right. Write [x] before one.");
    if (node.type === "html" && node.value.trimStart().startsWith("<!--"))
      note(startOf(node), 'This comment never ends. Close it with "-->".');
  }
}

function warnOfBullets(nodes: readonly Nodes[], warn: NoteSlip): void {
  for (const list of nodes.filter(isChoice)) {
    const bullet = list.children.find(({ checked }) => typeof checked !== "boolean");
    if (bullet)
      warn(
        startOf(bullet),
        `"${shortened(plainText(bullet))}" has no box, but is in a list of choices, so it is a wrong choice. Write [ ] before it, or a sentence between the two lists.`,
      );
  }
}

/** The actions and claims of a stop, less those that have a slip. */
function readLaidLinks(
  links: readonly StopLink[],
  scene: Doc,
  { scenes, note, text, targets }: StopContext,
): Pick<Stop, "actions" | "claims"> {
  const actions: string[] = [];
  const claims: OnLine<Claimed>[] = [];
  for (const { fragment, start, words } of links) {
    try {
      if (words === undefined) throw new InputError("This link has a space in its address. Write + for it.");
      const pairs = new URLSearchParams(fragment);
      const target = pairs.has("lesson") || pairs.has("example") ? null : pairs.get("stop");
      if (target !== null && !targets.includes(target))
        throw new InputError(`This lesson has no stop "${shortened(target)}".`);
      const claim = pairs.get("claim");
      pairs.delete("claim");
      const { doc, problems } = scenes.layOver(pairs.toString(), scene);
      problems.forEach((problem) => note(start, problem));
      if (problems.length > 0) continue;
      if (claim === null) actions.push(fragment);
      else claims.push({ line: lineAt(text, start), item: claimedOf(claim, words, doc, scene) });
    } catch (error) {
      note(start, messageOf(error));
    }
  }
  return { actions, claims };
}

function claimedOf(text: string, words: string, { graph, settings }: Doc, scene: Doc): Claimed {
  try {
    const before = { graph: scene.graph, settings: scene.settings };
    return { claim: readClaim(text, graph), words, graph, settings, before };
  } catch (error) {
    throw new InputError(`The claim "${shortened(words)}" cannot be used: ${messageOf(error)}`);
  }
}

const isHeading = (node: RootContent | undefined, depth: number): boolean =>
  node?.type === "heading" && node.depth === depth;

/** Whatever stands before the first stop goes to it. A further `#` just before a stop begins a part. */
function outlineOf({ children }: Root): { title: string; sections: Section[] } {
  const sections: Section[] = [];
  const preamble: RootContent[] = [];
  let title: string | undefined;
  let part: string | undefined;
  for (const [place, node] of children.entries()) {
    if (node.type === "heading" && node.depth === 2) sections.push({ heading: node, part, nodes: [] });
    else if (isHeading(node, 1) && title === undefined) title = plainText(node).trim();
    else if (isHeading(node, 1) && isHeading(children[place + 1], 2)) part = plainText(node).trim();
    else (sections.at(-1)?.nodes ?? preamble).push(node);
  }
  if (sections.length > 0) sections[0] = { ...sections[0], nodes: [...preamble, ...sections[0].nodes] };
  return { title: title || "Lesson", sections };
}

/** The scene's link is left out of the words, unless it is part of a sentence. */
const isCut = (text: string, { start, end }: StopLink): boolean =>
  text.startsWith("[scene]", start) ||
  (/^ *$/.test(text.slice(text.lastIndexOf("\n", start - 1) + 1, start)) &&
    /^ *(\n|$)/.test(text.slice(end)));

function wordsOf(text: string, nodes: readonly RootContent[], link?: StopLink): string {
  const blocks = nodes.map((node) => {
    const [start, end] = [text.lastIndexOf("\n", startOf(node) - 1) + 1, endOf(node)];
    if (!link || link.start < start || link.start >= end) return text.slice(start, end);
    return isCut(text, link)
      ? text.slice(start, link.start) + text.slice(link.end, end).trimStart()
      : text.slice(start, end);
  });
  return blocks.filter(Boolean).join("\n\n");
}
