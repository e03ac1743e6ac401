// A lesson that was read from JSON, with its stops set up.
import type { Doc } from "../../document/document";
import { stopNamer, type Lesson, type Stop } from "../../document/lesson/lesson";
import type { Walk, WalkStop } from "../../document/lesson/walk";
import type { LinkView } from "../../document/link/view";
import { InputError, messageOf } from "../../graph/errors";
import { resolveSettings } from "../../rank/resolve";
import { pinnedDoc, sceneDoc } from "../examples";

export function stopDoc(stop: WalkStop): Doc {
  const doc = sceneDoc(stop, stop.title);
  const kept = (stop.runs ?? []).map((run) => ({
    ...run,
    settings: resolveSettings(run.settings, doc.settings),
  }));
  return pinnedDoc({ ...doc, kept }, stop.pin);
}

function setUp(stop: WalkStop): Omit<Stop, "name"> {
  const { title, text, task, at = "play", tab, select, printed } = stop;
  const show = ["ranks", "damping", ...(tab ? (["chart"] as const) : [])] as const;
  const view: LinkView = { at: at === "play" ? undefined : at, tab, select, show };
  const words = task ? `${text}\n\n> **Try it.** ${task}` : text;
  return { title, words, doc: stopDoc(stop), view, printed };
}

export function lessonFromJson({ title, stops }: Walk): Lesson {
  const nameOf = stopNamer();
  return {
    title,
    stops: stops.map((stop, index) => {
      try {
        return { name: nameOf(stop.title), ...setUp(stop) };
      } catch (error) {
        throw new InputError(`Stop ${index + 1} cannot be set up: ${messageOf(error)}`);
      }
    }),
  };
}
