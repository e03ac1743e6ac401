import type { ReactNode } from "react";
import { FILE_INPUT_ID, openSource } from "../../../state/commands/files";

export function FileInput(): ReactNode {
  return (
    <input
      id={FILE_INPUT_ID}
      type="file"
      className="spoken"
      style={{ top: 0 }}
      tabIndex={-1}
      aria-label="Open a graph file"
      onChange={({ target }) => {
        const file = target.files?.[0];
        if (file) void openSource(file);
        // So that the same file can be chosen again, after it has been mended.
        target.value = "";
      }}
    />
  );
}
