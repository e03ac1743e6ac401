// An action: a button in a stop's words, which lays its keys over what is on screen.
import { EXAMPLE_DOCS } from "../../content/examples";
import type { Doc } from "../../document/document";
import { layOver } from "../../document/lesson/layOver";
import { sceneFor } from "../../document/lesson/lesson";
import { sameGraph } from "../../graph/graph";
import { sameSettings } from "../../rank/resolve";
import { groupId } from "../../study/groups/groups";
import { changeDoc, currentDoc } from "../document/document";
import { seekPhase } from "../playhead/phases";
import { nextStep, play, seek } from "../playhead/playhead";
import { showError } from "../view/messages";
import { selectNode, setView, useView } from "../view/view";
import { openQuestion } from "./answers";
import { stopIndex } from "./courses";
import { followLink } from "./follow";
import { stopAt, useWalk, type LessonPlace } from "./place";
import { goTo } from "./walk";

const sameScene = (one: Doc, other: Doc): boolean =>
  sameGraph(one.graph, other.graph) && sameSettings(one.settings, other.settings);

export function act(place: LessonPlace, fragment: string): void {
  const keys = new URLSearchParams(fragment);
  const target = keys.get("stop");
  if (keys.has("lesson") || (target !== null && keys.has("example")))
    return void followLink(useView.getState().mode === "embed" ? `${fragment}&embed=1` : fragment);
  if (target !== null) {
    const index = stopIndex(place.course, /^\d+$/.test(target) ? Number(target) : target) ?? place.index;
    return goTo({ ...place, index }, { guided: useWalk.getState().guided });
  }

  const open = currentDoc();
  const { doc, view, motion, problems } = layOver(fragment, EXAMPLE_DOCS, open);
  // The reader may have removed a node that it names.
  if (problems.length > 0) return showError({ text: problems[0] });
  const laid = sceneFor(doc, { ask: openQuestion(stopAt(place)) });
  const graph = sameGraph(laid.graph, open.graph) ? open.graph : laid.graph;
  const isSame = (["title", "positions", "pinned"] as const).every((part) => laid[part] === open[part]);
  if (!sameScene(laid, open) || !isSame || doc.kept !== open.kept) changeDoc({ ...laid, graph });

  const { at, phase, select, show, tab, group, draw } = view;
  if (group || keys.has("draw"))
    setView({
      ...(keys.has("group") || !useView.getState().group ? { group } : {}),
      draw,
      selectedGroup: undefined,
    });
  if (select !== undefined) selectNode(draw ? groupId(select) : select);
  if (show || tab)
    useWalk.setState(({ laid }) => ({ laid: { ...laid, ...(show && { show }), ...(tab && { tab }) } }));
  if (motion === "next") nextStep();
  else if (phase && at !== "end") seekPhase(at ?? 0, phase);
  else if (at !== undefined || motion) seek(at ?? 0);
  if (motion === "play") play();
}
