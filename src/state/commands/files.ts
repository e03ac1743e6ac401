// Opening a graph from a file or from pasted text.
import { create } from "zustand";
import { BLANK_DOC, type Doc } from "../../document/document";
import { isLesson } from "../../document/lesson/lesson";
import type { FileReading } from "../../document/readFile";
import type { FolderReading } from "../../document/readFolder";
import { startsLikeSaved } from "../../document/saved";
import { checkSize } from "../../formats/text/decode";
import type { ReadChoices } from "../../formats/text/options";
import { InputError, messageOf } from "../../graph/errors";
import type { Graph } from "../../graph/graph";
import { listed, shortened } from "../../graph/words";
import { wasCancelled } from "../../worker/ask";
import { ask, ports } from "../ports";
import type { JobResult } from "../../worker/jobs";
import type { FileRequest } from "../../worker/jobs/files";
import { useDocState } from "../document/document";
import { countAsWork } from "../document/homes";
import { openLessonFile } from "../lesson/walk";
import { openInTurn, type Opening } from "../opening/latest";
import { firstViewOf, openDoc } from "../opening/open";
import { showError, showNotice, type Action } from "../view/messages";
import { openDialog } from "../view/view";
import { checkFolderSize, folderOf, type FolderSource } from "./folders";
import { offerScores } from "./scores";

export type FileSource = File | FolderSource | string;

/** Files or pasted text, and what the user has chosen about how they are read. */
export interface Import {
  readonly sources: readonly FileSource[];
  readonly chosen: Partial<ReadChoices>;
}

interface Imports {
  /** What the preview shows, and a short text to show beside its graph. */
  readonly previewed?: Import & { readonly text?: string };
  /** What the document with this id was read from, and the graph that it gave. */
  readonly opened?: Import & { readonly docId: string; readonly graph: Graph; readonly doubt?: string };
  /** A node table that waits for its links. */
  readonly nodeTable?: FileSource;
}

export const useImports = create<Imports>(() => ({}));

export const chooseFile = (): void => ports.page.chooseFile();

export const chooseFolder = (): void =>
  ports.page.chooseFolder(
    (files) => void openSources([folderOf(files.map((file) => ({ path: file.webkitRelativePath, file })))]),
  );

const isFolder = (source: FileSource): source is FolderSource =>
  typeof source !== "string" && "files" in source;

const fileNameOf = (source: FileSource): string | undefined =>
  typeof source === "string" ? undefined : source.name;

export const nameOf = ({ sources }: Import, most?: number): string =>
  listed(
    sources.map((source) => shortened(fileNameOf(source) ?? "the pasted text", most)),
    "and",
    2,
  );

export const requestFor = ({ sources, chosen }: Import): FileRequest => ({
  files: sources.flatMap((content): FileRequest["files"] =>
    isFolder(content) ? content.files : [{ name: fileNameOf(content), content }],
  ),
  options: { ...chosen, isFolder: sources.some(isFolder) },
});

export function openPreview(previewed: Imports["previewed"]): void {
  showError();
  showNotice();
  useImports.setState({ previewed });
  openDialog("import");
}

const previewAction = (of: Import): Action => ({ label: "Read differently…", run: () => openPreview(of) });

function transposeAction({ sources, chosen }: Import, { direction }: ReadChoices): Action {
  const turned = direction === "reverse" ? "forward" : "reverse";
  return {
    label: "Transpose",
    run: () => void openImport({ sources, chosen: { ...chosen, direction: turned } }),
  };
}

/** A file that is read again in another way keeps the settings and runs that it has been given since. */
function baseFor([source]: readonly FileSource[]): Doc {
  const { opened } = useImports.getState();
  const { doc, id } = useDocState.getState();
  if (opened?.sources[0] !== source || opened.docId !== id) return BLANK_DOC;
  return { ...BLANK_DOC, settings: doc.settings, kept: doc.kept };
}

/** A saved document or a lesson is read in one way only. */
const isOurOwn = (start: string): boolean =>
  startsLikeSaved(start) || isLesson(start) || /^<!doctype html>/i.test(start);

/** Opens what the user has dropped, pasted or picked. What is no clean file is put to them first. */
export const openSources = (sources: readonly FileSource[]): Promise<void> =>
  openImport({ sources, chosen: {} }, true);

/** Looking through a big folder takes a while of its own. */
export const openFolder = (gather: () => Promise<FolderSource>): Promise<void> =>
  openInTurn(async (opening) => {
    opening.show("Looking through the folder");
    const folder = await gather().catch((error: unknown) =>
      showError({ text: `Could not open the folder. ${messageOf(error)}` }),
    );
    if (folder && !opening.signal.aborted)
      await readAndShow({ sources: [folder], chosen: {} }, true, opening);
  });

/** If it cannot be read, the graph on screen stays as it is. */
export const openImport = (given: Import, mayAsk = false): Promise<void> =>
  openInTurn((opening) => readAndShow(given, mayAsk, opening));

async function readAndShow(given: Import, mayAsk: boolean, opening: Opening): Promise<void> {
  const { signal } = opening;
  const name = nameOf(given);
  const showProgress = (progress?: number): void => opening.show(`Reading ${name}`, progress);
  const read = (what: Import): Promise<JobResult<"readFile">> =>
    ask("readFile", requestFor(what), { signal, onPart: showProgress });
  const [first, ...others] = given.sources;
  const offeredAsScores = async (graph?: Graph): Promise<boolean> =>
    mayAsk &&
    first instanceof Blob &&
    others.length === 0 &&
    offerScores(first, graph, signal, () => void openImport(given));
  showProgress();
  try {
    for (const source of given.sources)
      if (isFolder(source)) checkFolderSize(source);
      else checkSize(typeof source === "string" ? source.length : source.size);
    const alone = await read(given);
    if ("lesson" in alone) return await openLessonFile(alone.lesson, signal);
    const whole = mayAsk && !isFolder(first) ? withPartner(given, "nodeTable" in alone) : undefined;
    const joined = whole && (await read(whole));
    if (whole && joined && "described" in joined) return show(whole, joined, !("nodeTable" in alone));
    if (await offeredAsScores("graph" in alone ? alone.graph : undefined)) return;
    if ("nodeTable" in alone) return awaitLinks(given);
    show(given, alone, mayAsk);
  } catch (error) {
    if (wasCancelled(error) || signal.aborted) return;
    const isOverLimit = error instanceof InputError && error.code === "limit";
    if (!isOverLimit && (await offeredAsScores().catch(() => true))) return;
    // Other choices can help only where there is text to choose about.
    const preview = isFolder(first)
      ? undefined
      : await ask("previewRows", requestFor(given), { signal }).catch(() => undefined);
    const action =
      preview?.rows.length && !isOurOwn(preview.rows.join("")) ? previewAction(given) : undefined;
    if (signal.aborted) return;
    // A file whose fault has a line is better mended by choosing how it is read.
    const isTyped = typeof given.sources[0] === "string" || (error instanceof InputError && !error.line);
    if (action && isTyped && preview?.text) return openPreview({ ...given, text: preview.text });
    showNotice();
    showError({ text: `Could not open ${name}. ${messageOf(error)}`, action });
  }
}

/** A node table goes with the links that are open and unedited, and links with the node table that waits. */
function withPartner({ sources, chosen }: Import, isNodeTable: boolean): Import | undefined {
  const { opened, nodeTable } = useImports.getState();
  if (!isNodeTable) return nodeTable ? { sources: [...sources, nodeTable], chosen } : undefined;
  const isOpen = opened?.graph === useDocState.getState().doc.graph;
  return isOpen ? { sources: [opened.sources[0], ...sources], chosen: opened.chosen } : undefined;
}

function awaitLinks(given: Import): void {
  useImports.setState({ nodeTable: given.sources[0] });
  showError();
  showNotice({
    text: `There are no links in ${nameOf(given)}: it is a table of nodes.`,
    details: ["Open its table of links next, and the two will be joined."],
    action: { label: "Open the links…", run: chooseFile },
    otherAction: previewAction(given),
  });
}

function show(
  given: Import,
  { graph, positions, doc, summary, notices, doubt, text, choices }: FileReading | FolderReading,
  mayAsk: boolean,
): void {
  if (mayAsk && (doubt ?? (choices?.format === "typed" && text))) return openPreview({ ...given, text });
  const { sources } = given;
  const title = (choices || sources.length === 1 ? fileNameOf(sources[0]) : "Pages") ?? "Pasted graph";
  openDoc(doc ?? { ...baseFor(sources), title, graph, positions }, firstViewOf(graph));
  // A file can be opened again, so it is work only once it is changed.
  if (typeof sources[0] === "string") countAsWork();
  const opened =
    doc || !choices
      ? undefined
      : { sources, chosen: given.chosen, graph, doubt, docId: useDocState.getState().id };
  useImports.setState({ opened, nodeTable: undefined });
  const transposes = choices?.format === "matrix" && choices.direction !== "both";
  showNotice({
    text: summary,
    // The summary has already counted the repeats.
    details: notices.filter(({ id }) => id !== "repeats").map((notice) => notice.text),
    brief: notices.length === 0,
    action: opened && previewAction(opened),
    otherAction: opened && transposes ? transposeAction(opened, choices) : undefined,
  });
}
