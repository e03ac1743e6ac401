import { useState } from "react";
import { useDocState } from "../../../../state/document/document";
import { hasLongNames } from "./rows";

/** Whether the document had long names when it was opened. Renaming a page must not move the graph. */
export function useLongNames(): boolean {
  const id = useDocState((state) => state.id);
  const [known, setKnown] = useState({ id: "", long: false });
  if (known.id !== id) setKnown({ id, long: hasLongNames(useDocState.getState().doc.graph) });
  return known.long;
}
