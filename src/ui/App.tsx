import { useEffect, type ReactNode } from "react";
import { useDoc } from "../state/document";
import { useView } from "../state/view";
import { Embed } from "./classroom/Embed";
import { Present } from "./classroom/Present";
import { Dialogs } from "./Dialogs";
import { Explore } from "./Explore";
import { DropZone } from "./files/DropZone";
import { FileInput } from "./files/FileInput";
import { Messages } from "./Messages";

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
