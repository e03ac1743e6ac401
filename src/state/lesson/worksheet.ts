// Gathers what a lesson's worksheet holds: each stop that asks something, with a drawing and what is given.
import { ROUND } from "../../content/lessons/practice";
import { exhibitsOf, givesAway } from "../../document/lesson/exhibits";
import { partsOf, type Stop } from "../../document/lesson/lesson";
import { asksAnything } from "../../document/lesson/questions";
import type { SheetKeys } from "../../document/link/lessonKeys";
import type { Pair } from "../../graph/edits";
import { messageOf } from "../../graph/errors";
import { eachLink, sameGraph, type Point } from "../../graph/graph";
import { sameSettings } from "../../rank/resolve";
import type { OnPaper } from "../../study/marking/paper";
import { writeQuestion } from "../../study/marking/question";
import { ask } from "../ports";
import type { Course } from "./place";
import { isEndless } from "./walk";

export interface SheetItem extends OnPaper {
  readonly stop: Stop;
  /** None where the graph is too big to draw. */
  readonly places?: readonly Point[];
  /** The fragments of claims in its words that would answer a question on the sheet. */
  readonly withheld: readonly string[];
  /** Why the scene cannot be ranked. */
  readonly trouble?: string;
}

export interface Sheet {
  /** False for a lesson without questions, whose sheet has every stop, to be read. */
  readonly asks: boolean;
  readonly items: readonly SheetItem[];
}

const MOST_DRAWN = 24;

async function placesOf(
  { doc: { graph, positions } }: Stop,
  signal?: AbortSignal,
): Promise<Point[] | undefined> {
  if (graph.ids.length === 0 || graph.ids.length > MOST_DRAWN) return undefined;
  const fixed = graph.ids.map((id) => positions.get(id));
  if (fixed.every((place) => place !== undefined)) return fixed;
  const links = Array.from(eachLink(graph), ({ source, target }): Pair => [source, target]);
  return ask("layOut", { fixed, links }, { signal });
}

async function itemOf(
  stop: Stop,
  withKey: boolean,
  signal?: AbortSignal,
): Promise<Omit<SheetItem, "withheld">> {
  const { graph, settings } = stop.doc;
  const question = stop.view.ask;
  const shown = exhibitsOf(stop, partsOf(stop.view));
  const matrices = (["H", "S", "G"] as const).filter(
    (matrix) => shown.includes(matrix) && !givesAway(matrix, question),
  );
  const places = await placesOf(stop, signal);
  try {
    return {
      stop,
      places,
      ...(await ask("setForPaper", { graph, settings, question, matrices, withKey }, { signal })),
    };
  } catch (error) {
    signal?.throwIfAborted();
    return { stop, places, givens: [], matrices: [], trouble: messageOf(error) };
  }
}

/** A later stop may well state what an earlier one asks, and paper shows both at once. */
const claimsAsked = (stop: Stop, asking: readonly Stop[]): string[] =>
  asking.flatMap(({ doc, view }) =>
    view.ask && sameGraph(doc.graph, stop.doc.graph) && sameSettings(doc.settings, stop.doc.settings)
      ? new URLSearchParams({ claim: writeQuestion(view.ask) }).toString()
      : [],
  );

export async function composeSheet(
  course: Course,
  { print, count = ROUND }: SheetKeys,
  signal?: AbortSignal,
): Promise<Sheet> {
  const stops = isEndless(course) ? course.stops.slice(0, count) : course.stops;
  const asking = stops.filter(asksAnything);
  const items: SheetItem[] = [];
  for (const stop of asking.length > 0 ? asking : stops)
    items.push({
      ...(await itemOf(stop, print === "key", signal)),
      withheld: print === "key" ? [] : claimsAsked(stop, asking),
    });
  return { asks: asking.length > 0, items };
}
