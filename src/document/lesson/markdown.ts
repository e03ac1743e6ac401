// A lesson in Markdown: `#` is its title, each `##` a stop, and a stop's first link with a fragment its scene.
import type { Heading, Root, RootContent } from "mdast";
import { lineAt } from "../../formats/text/lines";
import { InputError, messageOf } from "../../graph/errors";
import type { Doc } from "../document";
import type { PageLink } from "../link/link";
import { checkStopCount, sceneFor, type Lesson, type Stop } from "./lesson";
import { findSceneLink, type SceneLink } from "./sceneLink";
import { definitionsIn, endOf, isChoice, plainText, startOf, within } from "./tree";

export interface SceneReader {
  /** What stands on stage until a stop sets a scene. */
  readonly first: Doc;
  /** `before` is the document of the stop before, for a scene that has settings but no graph. */
  readonly readScene: (fragment: string, before: Doc) => PageLink;
}

interface Section {
  readonly heading: Heading;
  readonly nodes: RootContent[];
}

const FRONT_MATTER = /^---\n(?:[\w-]+:.*\n|[ \t-].*\n)+?---\n/;
const FENCED = /^(```|~~~)[^]*?^\1/gm;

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
  let scene: Pick<Stop, "doc" | "view"> = { doc: scenes.first, view: { at: 0 } };
  const stops = sections.map(({ heading, nodes }, index): Stop => {
    const slips: string[] = [];
    const note = (offset: number, slip: string): void =>
      void slips.push(`Stop ${index + 1}, line ${lineAt(text, offset)}: ${slip}`);
    const link = findSceneLink(text, nodes, definitions);
    scene = { doc: scene.doc, view: { ...scene.view, ask: undefined } };
    try {
      const read = link && scenes.readScene(link.fragment, scene.doc);
      read?.problems.forEach((problem) => note(link?.start ?? 0, problem));
      if (read) scene = read;
    } catch (error) {
      note(link?.start ?? 0, messageOf(error));
    }
    for (const node of within(nodes)) {
      if (isChoice(node) && !node.children.some(({ checked }) => checked))
        note(startOf(node), "No choice is marked as right. Write [x] before one.");
    }
    const usesReferences = [...within(nodes)].some(({ type }) => type === "linkReference");
    return {
      title: plainText(heading) || `Stop ${index + 1}`,
      words: wordsOf(text, usesReferences ? [...nodes, ...references] : nodes, link),
      doc: { ...sceneFor(scene.doc, scene.view), title: scene.doc.example ? scene.doc.title : title },
      view: scene.view,
      slips,
    };
  });
  return { title, stops };
}

/** Whatever stands before the first stop goes to it. */
function outlineOf({ children }: Root): { title: string; sections: Section[] } {
  const sections: Section[] = [];
  const preamble: RootContent[] = [];
  let title: string | undefined;
  for (const node of children) {
    if (node.type === "heading" && node.depth === 2) sections.push({ heading: node, nodes: [] });
    else if (node.type === "heading" && node.depth === 1 && title === undefined) title = plainText(node);
    else (sections.at(-1)?.nodes ?? preamble).push(node);
  }
  if (sections.length > 0) sections[0] = { ...sections[0], nodes: [...preamble, ...sections[0].nodes] };
  return { title: title || "Lesson", sections };
}

/** The scene's link is left out, unless it is part of a sentence. */
function wordsOf(text: string, nodes: readonly RootContent[], link?: SceneLink): string {
  const blocks = nodes.map((node) => {
    const [start, end] = [text.lastIndexOf("\n", startOf(node) - 1) + 1, endOf(node)];
    if (!link || link.start < start || link.start >= end) return text.slice(start, end);
    const [before, after] = [text.slice(start, link.start), text.slice(link.end, end)];
    const standsAlone = /(^|\n) *$/.test(before) && /^ *(\n|$)/.test(after);
    const isCut = standsAlone || text.startsWith("[scene]", link.start);
    return isCut ? before + after.trimStart() : text.slice(start, end);
  });
  return blocks.filter(Boolean).join("\n\n");
}
