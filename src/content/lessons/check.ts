// Finds the slips in a lesson that reading it does not: false claims and broken maths.
import { slipAt, type Lesson, type Stop } from "../../document/lesson/lesson";
import { shortened } from "../../graph/words";
import type { Claimed } from "../../study/claims/claim";

type Objections = readonly (string | undefined)[];

/** The page hands this work to its worker. */
export type ClaimChecker = (claims: readonly Claimed[]) => Objections | Promise<Objections>;

async function brokenMaths({ formulas = [] }: Stop, index: number): Promise<string[]> {
  if (formulas.length === 0) return [];
  const { default: katex } = await import("katex");
  return formulas.flatMap(({ line, item }) => {
    try {
      katex.renderToString(item, { displayMode: true, strict: "ignore", output: "mathml" });
      return [];
    } catch (error) {
      const cause = error instanceof katex.ParseError ? error.rawMessage : "it is nested too deeply";
      const tex = shortened(item.replace(/\s+/g, " "), 40);
      return slipAt(index, line, `The maths "${tex}" cannot be read: ${shortened(cause, 100)}.`);
    }
  });
}

async function falseClaims({ claims = [] }: Stop, index: number, check: ClaimChecker): Promise<string[]> {
  const objections = claims.length > 0 ? await check(claims.map(({ item }) => item)) : [];
  return objections.flatMap((objection, place) =>
    objection ? slipAt(index, claims[place].line, objection) : [],
  );
}

/** The same lesson, with those slips added to its stops'. */
export async function checkLesson(lesson: Lesson, checkClaims: ClaimChecker): Promise<Lesson> {
  const stops: Stop[] = [];
  for (const [index, stop] of lesson.stops.entries()) {
    const found = [...(await brokenMaths(stop, index)), ...(await falseClaims(stop, index, checkClaims))];
    stops.push({ ...stop, slips: [...(stop.slips ?? []), ...found] });
  }
  return { ...lesson, stops };
}
