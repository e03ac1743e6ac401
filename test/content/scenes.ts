import { EXAMPLES, stopDoc } from "../../src/content/examples";
import { LESSON } from "../../src/content/lesson";

/** Every stop of every walk, with the document that it sets up. */
export const SCENES = [
  ...EXAMPLES.flatMap((example) =>
    example.walk.stops.map((stop) => ({ id: example.id, stop, doc: stopDoc(stop, example) })),
  ),
  ...LESSON.stops.map((stop) => ({ id: "lesson", stop, doc: stopDoc(stop) })),
];
