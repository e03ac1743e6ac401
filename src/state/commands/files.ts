// Opening a graph from a file or from pasted text.
import { create } from "zustand";
import { BLANK_DOC, type Doc } from "../../document/document";
import { isLesson } from "../../document/lesson/lesson";
import { startsLikeSaved } from "../../document/saved";
import { checkSize } from "../../formats/decode";
import type { Choices } from "../../formats/options";
import { messageOf } from "../../graph/errors";
import { shortened } from "../../graph/words";
import { ask, wasCancelled } from "../../worker/door";
import { useDocState } from "../document/document";
import { openLesson } from "../lesson/walk";
import { openDoc } from "../opening/open";
import { countAsWork } from "../storage/autosave";
import { showError, showNotice, showTask, type Action } from "../view/messages";
import { openDialog } from "../view/view";

/** A file or pasted text, and what the user has chosen about how it is read. */
export interface Import {
  readonly source: File | string;
  readonly chosen: Partial<Choices>;
}

interface Imports {
  /** What the preview shows. */
  readonly previewed?: Import;
  /** What the document with this id was read from. */
  readonly opened?: Import & { readonly docId: string };
}

export const useImports = create<Imports>(() => ({}));

export const FILE_INPUT_ID = "open-a-graph-file";

export const chooseFile = (): void => document.getElementById(FILE_INPUT_ID)?.click();

export const fileNameOf = (source: File | string): string | undefined =>
  typeof source === "string" ? undefined : source.name;

export function openPreview(previewed: Import): void {
  showError();
  showNotice();
  useImports.setState({ previewed });
  openDialog("import");
}

const previewAction = (of: Import): Action => ({ label: "Read differently…", run: () => openPreview(of) });

function transposeAction({ source, chosen }: Import, { direction }: Choices): Action {
  const turned = direction === "reverse" ? "forward" : "reverse";
  return { label: "Transpose", run: () => void openSource(source, { ...chosen, direction: turned }) };
}

/** A file that is read again in another way keeps the settings and runs that it has been given since. */
function baseFor(source: File | string): Doc {
  const { opened } = useImports.getState();
  const { doc, id } = useDocState.getState();
  if (opened?.source !== source || opened.docId !== id) return BLANK_DOC;
  return { ...BLANK_DOC, settings: doc.settings, kept: doc.kept };
}

/** A saved document or a lesson is read in one way only. */
const isOurOwn = (start: string): boolean =>
  startsLikeSaved(start) || isLesson(start) || /^<!doctype html>/i.test(start);

let reading = new AbortController();

/** If it cannot be read, the graph on screen stays as it is. */
export async function openSource(source: File | string, chosen: Partial<Choices> = {}): Promise<void> {
  reading.abort();
  const mine = (reading = new AbortController());
  const fileName = fileNameOf(source);
  const name = fileName === undefined ? "the pasted text" : shortened(fileName);
  const request = { source, options: { ...chosen, fileName } };
  const showProgress = (progress?: number): void =>
    showTask({ text: `Reading ${name}`, progress, cancel: () => mine.abort() });
  showProgress();
  try {
    checkSize(typeof source === "string" ? source.length : source.size);
    const read = await ask("readFile", request, { signal: mine.signal, onPart: showProgress });
    if ("lesson" in read) return openLesson(read.lesson);

    const { graph, positions, doc, summary, notices, choices } = read;
    openDoc(doc ?? { ...baseFor(source), title: fileName ?? "Pasted graph", graph, positions });
    // A file can be opened again, so until it is edited it pushes no work out of storage.
    if (typeof source === "string") countAsWork();
    const opened = doc ? undefined : { source, chosen, docId: useDocState.getState().id };
    useImports.setState({ opened });
    const transposes = choices.format === "matrix" && choices.direction !== "both";
    showNotice({
      text: summary,
      // The summary has already counted the repeats.
      details: notices.filter((notice) => !/ repeated links? (was|were) merged/.test(notice)),
      brief: notices.length === 0,
      action: opened && previewAction(opened),
      otherAction: opened && transposes ? transposeAction(opened, choices) : undefined,
    });
  } catch (error) {
    if (wasCancelled(error)) return;
    // Other choices can help only where there is text to choose about.
    const preview = await ask("previewRows", request, { signal: mine.signal }).catch(() => undefined);
    const action =
      preview?.rows.length && !isOurOwn(preview.rows.join(""))
        ? previewAction({ source, chosen })
        : undefined;
    if (mine.signal.aborted) return;
    showNotice();
    showError({ text: `Could not open ${name}. ${messageOf(error)}`, action });
  } finally {
    if (reading === mine) showTask();
  }
}
