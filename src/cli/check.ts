import { checkLesson } from "../content/lessons/check";
import { readLesson } from "../content/lessons/read";
import { lessonInPage } from "../document/savedPage";
import { decode } from "../formats/text/decode";
import { counted, printable } from "../graph/words";
import { checkClaims } from "../study/claims/check";
import type { CheckRequest } from "./arguments";
import { readInput } from "./input";
import { EXIT, type Surroundings } from "./surroundings";

export async function check({ file }: CheckRequest, surroundings: Surroundings): Promise<number> {
  const { text } = decode(await readInput(file, surroundings));
  const { stops } = await checkLesson(await readLesson(lessonInPage(text) ?? text), checkClaims);
  const slips = stops.flatMap((stop) => stop.slips ?? []);
  for (const slip of slips) surroundings.print(printable(slip));
  for (const warning of stops.flatMap((stop) => stop.warnings ?? [])) surroundings.warn(printable(warning));
  if (slips.length > 0) return EXIT.slips;
  const claims = stops.flatMap((stop) => stop.claims ?? []).length;
  surroundings.print(`No slips in ${counted(stops.length, "stop")} and ${counted(claims, "claim")}.`);
  return EXIT.done;
}
