// Arrow text: `A>B, B>C:2.5, C>A>D`.
import type { Graph } from "../../graph/graph";
import { inQuotes, listed } from "../../graph/words";
import { checkSize } from "../text/decode";
import { Draft } from "../draft/draft";
import { readArrows } from "./arrows";

export { writeArrows } from "../writers/arrows";

/** What someone who types `A -> B, C` should be told, since C is then no target. */
export function noticesOfLooseNames(text: string): string[] {
  const draft = new Draft();
  draft.sample(() => readArrows(text, draft));
  const names = listed(inQuotes([...new Set(draft.clues.get("looseName")?.suspects)]), "or");
  return names ? [`No link was made for ${names}: here each link needs its own arrow, as in A>B, A>C.`] : [];
}

/** Empty text is the empty graph. An InputError names the line, in its message and in `line`. */
export function parseArrows(text: string): { graph: Graph; notices: string[] } {
  checkSize(text.length);
  const draft = new Draft();
  readArrows(text, draft);
  return { graph: draft.finish(), notices: draft.notices.map(({ text }) => text) };
}
