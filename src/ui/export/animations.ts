// The three animations: a step, the whole run, and d swept.
import { formatCount } from "../../graph/words";
import { lastOf, looped, runShots, SHOWN_FOR, stepAhead, stepShots } from "../../picture/film";
import type { RunView } from "../../picture/runView";
import { QUICKEST } from "../../picture/step/amounts";
import { VARIANTS } from "../../rank/variants";
import { currentDoc } from "../../state/document/document";
import { comparableFigures } from "../../state/runs/figures";
import { currentLink } from "../../state/sharing/links";
import { emptyRun, withNews, type Run } from "../../study/history/run";
import { DAMPINGS } from "../../study/sweep/sweep";
import { ask } from "../../worker/client";
import type { Effort } from "./effort";
import { gifOf } from "./gif";
import { describe, filmSlide, filmStill, linkAt, runsIn } from "./pictureSlide";

/** Small enough for mail and for a course's site. */
const MOST_STEP_BYTES = 3e6;
const MOST_THINNING = 64;
/** The sweep's part of the wait that goes on ranking. */
const RANKING = 0.25;

async function step(views: readonly RunView[], effort: Effort): Promise<Blob> {
  const now = filmStill(views);
  const runs = runsIn(now);
  const from = stepAhead(runs, now.position);
  const link = linkAt({ ...now, position: from });
  for (let thinning = 1; ;) {
    const frames = stepShots(runs, from, thinning).map(({ position, seconds }) => ({
      seconds,
      slide: () => filmSlide({ ...now, position }),
    }));
    const gif = await gifOf(frames, link, effort);
    if (gif.size < MOST_STEP_BYTES || thinning >= MOST_THINNING) return gif;
    thinning *= (1.3 * gif.size) / MOST_STEP_BYTES;
  }
}

function run(views: readonly RunView[], effort: Effort): Promise<Blob> {
  // Played this quickly, a step has no phases.
  const now = { ...filmStill(views), stores: false, plain: true, secondsPerStep: QUICKEST.parcels };
  const frames = runShots(views.map((view) => view.run)).map(({ position, seconds }) => {
    const still = { ...now, position };
    return {
      seconds,
      slide: () => ({ ...filmSlide(still), title: currentDoc().title, caption: describe(still) }),
    };
  });
  return gifOf(frames, linkAt({ ...now, position: 0 }), effort);
}

/** The run at another d. A hundred are held at once, so it keeps only its end, and shares the links of `own`. */
async function endingAt(own: Run, d: number, signal: AbortSignal): Promise<Run> {
  const settings = { ...own.settings, d };
  let grown = emptyRun(own.graph, settings);
  await ask(
    "streamRuns",
    { graph: own.graph, runs: [settings] },
    { signal, onPart: ([news]) => (grown = withNews(grown, news)) },
  );
  const model = grown.model && own.model ? { ...own.model, settings } : grown.model;
  return { ...grown, model, steps: grown.steps.slice(-1), trail: [] };
}

function howItEnds({ ending, problem }: Run): string {
  if (!ending) return problem ?? "";
  if (ending.status === "diverged") return "Rank grows without limit, so there is no ranking.";
  if (ending.direct) return "The limit, solved directly.";
  return `${ending.status === "converged" ? "Settled" : "Stopped, not settled,"} at step ${formatCount(ending.steps)}.`;
}

/** The current run's d goes from 0 to 0.99. Kept runs stand beside it as they end. */
async function sweep(views: readonly RunView[], effort: Effort): Promise<Blob> {
  const current = views.findIndex((view) => view.isCurrent);
  const swept: Run[] = [];
  for (const d of DAMPINGS) {
    effort.onProgress((RANKING * swept.length) / DAMPINGS.length);
    swept.push(await endingAt(views[current].run, d, effort.signal));
  }
  const all = [...swept, ...views.map((view) => view.run)];
  const figures = comparableFigures(all);
  const now = { ...filmStill(views), position: lastOf(all), stores: false, apart: true };
  const frames = swept.map((each, place) => {
    const name = `d = ${each.settings.d.toFixed(2)}`;
    const still = {
      ...now,
      views: views.with(current, { ...views[current], run: each, name }),
      figures: figures.slice(swept.length).with(current, figures[place]),
    };
    const caption = `${VARIANTS[each.settings.variant].label}, ${name}. A disc's area is its rank. ${howItEnds(each)}`;
    const title = `${currentDoc().title}: ${name}`;
    return { seconds: 2 * SHOWN_FOR.frame, slide: () => ({ ...filmSlide(still), title, caption }) };
  });
  const onProgress = (done: number): void => effort.onProgress(RANKING + (1 - RANKING) * done);
  const link = currentLink({ at: "end", phase: undefined, embed: false });
  return gifOf(looped(frames), link, { ...effort, onProgress });
}

export const ANIMATIONS = { step, run, sweep };

export type AnimationName = keyof typeof ANIMATIONS;
