import { useEffect, type ReactNode } from "react";
import { useDoc } from "../state/document/document";
import { guidedPlace, useWalk } from "../state/lesson/place";
import { useView } from "../state/view/view";
import { Dialogs } from "./dialogs/Dialogs";
import { DropZone } from "./dialogs/open/DropZone";
import { FileInput } from "./dialogs/open/FileInput";
import { lazyPart } from "./kit/lazily";
import { Messages } from "./panels/messages/Messages";
import { Embed } from "./views/Embed";
import { Explore } from "./views/Explore";
import { Present } from "./views/Present";

const Lesson = lazyPart(() => import("./views/Lesson"), "Lesson");

export function App(): ReactNode {
  const mode = useView((view) => view.mode);
  const place = useWalk(guidedPlace);
  const title = useDoc((doc) => place?.course.title ?? doc.title);
  useEffect(() => void (document.title = `${title} · PageRank Explorer`), [title]);

  const lesson = place && <Lesson place={place} mode={mode} />;
  if (mode === "embed") return lesson ?? <Embed />;
  return (
    <>
      {lesson ?? (mode === "present" ? <Present /> : <Explore />)}
      <Dialogs />
      <aside aria-label="Files and messages">
        <FileInput />
        <DropZone />
        <Messages />
      </aside>
    </>
  );
}
