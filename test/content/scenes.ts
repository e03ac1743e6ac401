import { EXAMPLES } from "../../src/content/examples";
import { walkLesson } from "../../src/content/examples/walks";
import { LESSON_TEXTS } from "../../src/content/lessons";
import { readLesson } from "../../src/content/lessons/read";
import { TAB_IDS } from "../../src/state/view/view";

export const read = (text) => readLesson(text, TAB_IDS);

export const BUILT_IN = { intro: await read(LESSON_TEXTS.intro), maths: await read(LESSON_TEXTS.maths) };

const walks = EXAMPLES.map((example) => [example.id, walkLesson(example.walk, example)]);

/** Every stop of every walk and lesson. */
export const SCENES = [...walks, ...Object.entries(BUILT_IN)].flatMap(([id, { stops }]) =>
  stops.map((stop) => ({ id, stop, doc: stop.doc })),
);
