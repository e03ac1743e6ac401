// The lessons and walks that come with the page. Their claims are checked by the tests, and not at each visit.
import type { Lesson } from "../../document/lesson/lesson";
import type { Example } from "../examples";
import { readLesson } from "./read";
import { RELEASED_ANSWERS } from "./released";

const loadTexts = async (): Promise<Readonly<Record<string, string>>> => (await import("./texts")).TEXTS;

export async function readBuiltIn(id: "intro" | "maths"): Promise<Lesson & { readonly text: string }> {
  const text = (await loadTexts())[id];
  const { title, stops } = await readLesson(text);
  return {
    title,
    text,
    stops: stops.map((stop) => ({ ...stop, storedAs: RELEASED_ANSWERS[id][stop.name] })),
  };
}

/** An example's walk, with the numbers that its source prints beside the stops that speak of them. */
export async function readExampleWalk({ id, title, printed = {} }: Example): Promise<Lesson> {
  const { stops } = await readLesson((await loadTexts())[id]);
  return { title, stops: stops.map((stop) => ({ ...stop, printed: printed[stop.name] })) };
}
