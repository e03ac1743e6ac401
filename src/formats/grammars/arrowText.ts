// Arrow text: `A>B, B>C:2.5, C>A>D`.
import type { Graph } from "../../graph/graph";
import { checkSize } from "../text/decode";
import { Draft } from "../draft/draft";
import { readArrows } from "./arrows";

export { writeArrows } from "../writers/arrows";

/** Empty text is the empty graph. An InputError names the line, in its message and in `line`. */
export function parseArrows(text: string): { graph: Graph; notices: string[] } {
  checkSize(text.length);
  const draft = new Draft();
  readArrows(text, draft);
  return { graph: draft.finish(), notices: draft.notices.map(({ text }) => text) };
}
