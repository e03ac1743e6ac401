// "Save as a page": the explorer itself, with one document inside it, and the lesson if one is under way.
import { writeSaved } from "../../../document/saved";
import { HELD_IDS, holding, holdingLesson } from "../../../document/savedPage";
import { currentDoc } from "../../../state/document/document";
import { guidedPlace } from "../../../state/lesson/place";
import { currentLessonText, linkView } from "../../../state/sharing/fragment";
import { handOver } from "../../panels/common/handOver";
import { pristine } from "./pristine";

export function saveAsPage(): void {
  const [doc, lesson] = [currentDoc(), currentLessonText()];
  const { at = "", group = "", draw = "" } = linkView();
  Object.assign(pristine.dataset, { at, group, draw });
  const markup = pristine.outerHTML;
  const end = markup.lastIndexOf("</body>");
  const parts = [
    "<!doctype html>\n",
    markup.slice(0, end),
    lesson ? holdingLesson(lesson) : "",
    holding(HELD_IDS.document, writeSaved(doc)),
    markup.slice(end),
  ];
  const name = `${guidedPlace()?.course.title ?? doc.title}.html`;
  handOver(name, new Blob(parts, { type: "text/html;charset=utf-8" }));
}
