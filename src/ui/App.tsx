import { useEffect, type ReactNode } from "react";
import { useDoc } from "../state/document/document";
import { useView } from "../state/view/view";
import { Dialogs } from "./dialogs/Dialogs";
import { DropZone } from "./dialogs/open/DropZone";
import { FileInput } from "./dialogs/open/FileInput";
import { Messages } from "./panels/messages/Messages";
import { Embed } from "./views/Embed";
import { Explore } from "./views/Explore";
import { Present } from "./views/Present";

export function App(): ReactNode {
  const mode = useView((view) => view.mode);
  const title = useDoc((doc) => doc.title);
  useEffect(() => void (document.title = `${title} · PageRank Explorer`), [title]);

  if (mode === "embed") return <Embed />;
  return (
    <>
      {mode === "present" ? <Present /> : <Explore />}
      <Dialogs />
      <aside aria-label="Files and messages">
        <FileInput />
        <DropZone />
        <Messages />
      </aside>
    </>
  );
}
