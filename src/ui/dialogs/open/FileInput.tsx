import type { ReactNode } from "react";
import { openSources } from "../../../state/commands/files";
import { FILE_INPUT_ID } from "../../ports/page";

export function FileInput(): ReactNode {
  return (
    <input
      id={FILE_INPUT_ID}
      type="file"
      multiple
      className="spoken"
      style={{ top: 0 }}
      tabIndex={-1}
      aria-label="Open a graph file"
      onChange={({ target }) => {
        const files = [...(target.files ?? [])];
        if (files.length > 0) void openSources(files);
        // So that the same file can be chosen again, after it has been mended.
        target.value = "";
      }}
    />
  );
}
