// A walk, which is plain data, as a lesson whose stops are set up.
import type { Lesson, Stop } from "../../document/lesson/lesson";
import type { Walk, WalkStop } from "../../document/lesson/walk";
import type { LinkView } from "../../document/link/view";
import { InputError, messageOf } from "../../graph/errors";
import type { Example } from "./example";
import { stopDoc } from "./index";

function setUp(stop: WalkStop, home?: Example): Stop {
  const { title, text, task, at = "play", tab, select, printed } = stop;
  const show = stop.show ?? ["ranks", "damping", ...(tab ? (["chart"] as const) : [])];
  const view: LinkView = { at: at === "play" ? undefined : at, tab, select, show };
  const words = task ? `${text}\n\n> **Try it.** ${task}` : text;
  return { title, words, doc: stopDoc(stop, home), view, printed };
}

/** `home` is the example whose walk it is, if any. */
export function walkLesson({ title, stops }: Walk, home?: Example): Lesson {
  return {
    title,
    stops: stops.map((stop, index) => {
      try {
        return setUp(stop, home);
      } catch (error) {
        throw new InputError(`Stop ${index + 1} cannot be set up: ${messageOf(error)}`);
      }
    }),
  };
}
