// "Save as a page": the explorer itself, with one document inside it.
import { writeSaved } from "../../formats/saved";
import { currentDoc } from "../../state/document";
import { download } from "../export/download";

const SAVED_ID = "saved-document";

/** Taken as the modules load, before anything has changed the page. Its script and styles stay exactly as built. */
const pristine = document.documentElement.cloneNode(true) as HTMLElement;
pristine.querySelector(`#${SAVED_ID}`)?.remove();

function pageHolding(saved: string): Blob {
  const markup = pristine.outerHTML;
  const end = markup.lastIndexOf("</body>");
  const holder = Object.assign(document.createElement("script"), {
    type: "application/json",
    id: SAVED_ID,
    // With no "<" in it, no name can end the element.
    text: saved.replaceAll("<", "\\u003c"),
  });
  return new Blob(["<!doctype html>\n", markup.slice(0, end), holder.outerHTML, markup.slice(end)], {
    type: "text/html;charset=utf-8",
  });
}

export function saveAsPage(): void {
  const doc = currentDoc();
  download(`${doc.title}.html`, pageHolding(writeSaved(doc)));
}
