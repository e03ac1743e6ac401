// "Save as a page": the explorer itself, with one document inside it, and the lesson if one is under way.
import { writeLesson } from "../../../document/lesson/lesson";
import { writeSaved } from "../../../document/saved";
import { HELD_IDS, holding } from "../../../document/savedPage";
import { currentDoc } from "../../../state/document/document";
import { linkView } from "../../../state/opening/address";
import { lessonPlace } from "../../../state/storage/lesson";
import { download } from "../../kit/download";

/** Taken as the modules load, before anything has changed the page. Its script and styles stay exactly as built. */
const pristine = document.documentElement.cloneNode(true) as HTMLElement;
for (const id of Object.values(HELD_IDS)) pristine.querySelector(`#${id}`)?.remove();

export function saveAsPage(): void {
  const [doc, lesson] = [currentDoc(), lessonPlace()?.walk];
  pristine.dataset.at = String(linkView().at ?? "");
  const markup = pristine.outerHTML;
  const end = markup.lastIndexOf("</body>");
  const parts = [
    "<!doctype html>\n",
    markup.slice(0, end),
    lesson ? holding(HELD_IDS.lesson, writeLesson(lesson)) : "",
    holding(HELD_IDS.document, writeSaved(doc)),
    markup.slice(end),
  ];
  download(`${lesson?.title ?? doc.title}.html`, new Blob(parts, { type: "text/html;charset=utf-8" }));
}
