import type { ReactNode } from "react";
import { openSource } from "../../state/files";

const ID = "open-a-graph-file";

export const chooseFile = (): void => document.getElementById(ID)?.click();

export function FileInput(): ReactNode {
  return (
    <input
      id={ID}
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
