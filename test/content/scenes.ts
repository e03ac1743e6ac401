import { EXAMPLES } from "../../src/content/examples";
import { readBuiltIn, readExampleWalk } from "../../src/content/lessons/builtIn";
import { checkLesson } from "../../src/content/lessons/check";
import { readLesson } from "../../src/content/lessons/read";
import { checkClaims } from "../../src/study/claims/check";

/** With every slip found, as for a teacher's lesson. */
export const read = async (text) => checkLesson(await readLesson(text), checkClaims);

export const BUILT_IN = { intro: await readBuiltIn("intro"), maths: await readBuiltIn("maths") };

export const WALKS = Object.fromEntries(
  await Promise.all(EXAMPLES.map(async (example) => [example.id, await readExampleWalk(example)])),
);

/** Every stop of every walk and lesson. */
export const SCENES = Object.entries({ ...WALKS, ...BUILT_IN }).flatMap(([id, { stops }]) =>
  stops.map((stop) => ({ id, stop, doc: stop.doc })),
);
