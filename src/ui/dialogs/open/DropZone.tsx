import { useEffect, useState, type ReactNode } from "react";
import { areRanksFor } from "../../../formats/ranks/pasted/areRanks";
import { openFolder, openSources } from "../../../state/commands/files";
import { isTextField } from "../../panels/common/commands/keys";
import { openMatch } from "../../../state/comparison/comparison";
import { currentDoc } from "../../../state/document/document";
import { useView } from "../../../state/view/view";
import { droppedFolder } from "./droppedFolder";
import styles from "./DropZone.module.css";

/** The whole page takes a dropped file, and pasted text or a pasted file. */
export function DropZone(): ReactNode {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setHovering(event.type === "dragover");
      if (event.type !== "drop") return;
      const files = [...event.dataTransfer.files];
      const folder = droppedFolder(event.dataTransfer);
      if (folder) void openFolder(folder);
      else if (files.length > 0) void openSources(files);
    };
    const onPaste = (event: ClipboardEvent): void => {
      const { clipboardData, target } = event;
      if (isTextField(target) || useView.getState().dialog) return;
      // Or the browser would paste it again, into the field of a dialog that has just opened.
      event.preventDefault();
      // A spreadsheet puts a picture of the cells beside their text.
      const text = clipboardData?.getData("text/plain") ?? "";
      const files = [...(clipboardData?.files ?? [])].filter(
        ({ type }) => !type.startsWith("image/") || text.trim() === "",
      );
      if (files.length > 0) void openSources(files);
      else if (areRanksFor(text, currentDoc().graph)) openMatch(text);
      else if (text !== "") void openSources([text]);
    };
    addEventListener("dragover", onDrag, options);
    addEventListener("drop", onDrag, options);
    addEventListener("dragleave", ({ relatedTarget }) => relatedTarget ?? setHovering(false), options);
    addEventListener("paste", onPaste, options);
    return () => listening.abort();
  }, []);

  return hovering && <div className={styles.zone}>Drop a graph file or a folder of pages to open it</div>;
}
