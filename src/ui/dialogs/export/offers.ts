// The table of what can be exported.
import {
  Braces,
  Code,
  Clapperboard,
  Footprints,
  GalleryHorizontalEnd,
  GitCompareArrows,
  Image,
  ListOrdered,
  Waypoints,
  type LucideIcon,
} from "lucide-react";
import { SAVED_EXTENSION } from "../../../document/saved";
import { STEP_LIMITS, type RankColumn } from "../../../formats/writers/results";
import { WRITERS, type WriterName } from "../../../formats/write";
import { formatCount } from "../../../graph/words";
import { shownRanks } from "../../../rank/resolve";
import { pinnedRanks } from "../../../state/commands/pin";
import { currentDoc } from "../../../state/document/document";
import { useDrawn } from "../../../state/runs/drawn";
import { isFinished, lastStepOf, resultOf, type Run } from "../../../study/history/run";
import { ask } from "../../../worker/client";
import { lastOf, stepAhead, UNHURRIED_FRAMES } from "../../../picture/film";
import { usePlayhead } from "../../../state/playhead/playhead";
import type { RunView } from "../../../picture/runView";
import type { AnimationName } from "../../export/animations";
import type { Effort } from "../../export/effort";
import { pictureSlide, stillNow } from "../../export/pictureSlide";
import { IMAGE_FORMATS, imageOf } from "../../export/slide";

export interface OfferedFile {
  readonly format: string;
  readonly extension: string;
  readonly make: (effort: Effort) => Promise<Blob>;
}

export interface ExportOffer {
  readonly name: string;
  readonly icon: LucideIcon;
  readonly note: string;
  /** What follows the title in a file's name, where that is not `name`. */
  readonly suffix?: string;
  /** Why it cannot be had now. */
  readonly obstacle?: string | false;
  /** The choice between the animations stands beside its button. */
  readonly animated?: boolean;
  readonly files: readonly OfferedFile[];
}

const UNFINISHED = "Still ranking…";

function scaledResult(run: Run): Float64Array | undefined {
  const ranks = resultOf(run);
  return ranks && shownRanks(run.settings, ranks);
}

function rankColumns(run: Run): RankColumn[] {
  const { pinned } = currentDoc();
  return [
    { name: "Rank", ranks: scaledResult(run) },
    ...(pinned ? [{ name: "Pinned rank", ranks: pinnedRanks(pinned, run.graph, run.settings.scale) }] : []),
  ];
}

const asCsv = (make: OfferedFile["make"]): OfferedFile[] => [{ format: "CSV", extension: ".csv", make }];

function stepsNote(run: Run): string {
  const nodes =
    run.graph.ids.length > STEP_LIMITS.nodes
      ? `The ${STEP_LIMITS.nodes} leaders' ranks`
      : "Every node's rank";
  return `${nodes} at each step${lastStepOf(run) > STEP_LIMITS.steps ? `, as far as step ${formatCount(STEP_LIMITS.steps)}` : ""}.`;
}

/** What plays: the animation that is chosen, and the frames. */
function filmOffers(
  views: readonly RunView[],
  animation: AnimationName,
  notRun?: string | false,
): ExportOffer[] {
  const runs = views.map(({ run }) => run);
  const step = stepAhead(runs, usePlayhead.getState().position);
  const which = `step ${formatCount(step)} → ${formatCount(step + 1)}`;
  const notReady = notRun || (!runs.every(isFinished) && UNFINISHED);
  const noSteps = notReady || (lastOf(runs) === 0 && "This run has no steps to show.");
  const notes: Record<AnimationName, string> = {
    step: `Plays ${which} with its captions, in a loop.`,
    run: `Plays to step ${formatCount(lastOf(runs))}. Past ${UNHURRIED_FRAMES} frames, the steps quicken.`,
    sweep: `The last step, as ${runs.length > 1 ? "the current run's " : ""}d goes from 0 to 0.99.`,
  };
  return [
    {
      name: "Animation",
      suffix: { step: `step ${step}`, run: "run", sweep: "damping" }[animation],
      icon: Clapperboard,
      note: notes[animation],
      obstacle: animation === "sweep" ? notReady : noSteps,
      animated: true,
      files: [
        {
          format: "GIF",
          extension: ".gif",
          make: async (effort) =>
            (await import("../../export/animations")).ANIMATIONS[animation](views, effort),
        },
      ],
    },
    {
      name: "Frames",
      icon: GalleryHorizontalEnd,
      note: `A zip to click through: each phase of ${which}, the next steps, and the last.`,
      obstacle: noSteps,
      files: [
        {
          format: "SVG",
          extension: ".zip",
          make: async (effort) => (await import("../../export/frames")).framesOf(views, effort),
        },
      ],
    },
  ];
}

export function offersFor(views: readonly RunView[], run: Run, animation: AnimationName): ExportOffer[] {
  const { graph, settings } = run;
  const empty = graph.ids.length === 0 && "The graph has no nodes yet.";
  const notRun = empty || run.problem || (!run.ending && UNFINISHED);
  return [
    {
      name: "Picture",
      icon: Image,
      note: `${views.length > 1 ? "Every run" : "The graph"} as it is paused, with a legend.`,
      obstacle: empty,
      files: [
        ...IMAGE_FORMATS.map((format) => ({
          format: format.toUpperCase(),
          extension: `.${format}`,
          make: () => imageOf(pictureSlide(stillNow(views)), format),
        })),
        {
          format: "TikZ",
          extension: ".tex",
          make: async () => (await import("../../export/tikz")).tikzOf(views),
        },
      ],
    },
    ...filmOffers(views, animation, notRun),
    {
      name: "Ranks",
      icon: ListOrdered,
      note: "The last step, best first, with every digit.",
      obstacle: notRun || (!resultOf(run) && "This run diverges, so it has no ranks."),
      files: asCsv(({ signal }) =>
        ask(
          "exportRankTable",
          { graph, columns: rankColumns(run), groups: useDrawn.getState().groups },
          { signal },
        ),
      ),
    },
    {
      name: "Steps",
      icon: Footprints,
      note: stepsNote(run),
      obstacle: notRun || (run.ending?.direct && "This run is solved directly, without steps."),
      files: asCsv(({ signal }) =>
        ask("exportSteps", { graph, settings, lastRanks: run.steps[run.steps.length - 1].ranks }, { signal }),
      ),
    },
    {
      name: "Comparison",
      icon: GitCompareArrows,
      note: "The runs' last steps side by side, each at its own scale.",
      obstacle:
        empty ||
        (views.length < 2 && "Keep a run and change a setting, to have runs to compare.") ||
        (!views.every((view) => isFinished(view.run)) && UNFINISHED),
      files: asCsv(({ signal }) => {
        const columns = views.map((view) => ({ name: view.name, ranks: scaledResult(view.run) }));
        return ask("exportRanks", { graph, columns }, { signal });
      }),
    },
    {
      name: "Graph",
      icon: Waypoints,
      note: "With ranks and positions, where the format has room.",
      obstacle: empty,
      files: Object.entries(WRITERS).map(([writer, { label, extension }]) => ({
        format: label,
        extension: `.${extension}`,
        make: ({ signal }) =>
          ask(
            "exportGraph",
            {
              graph,
              format: writer as WriterName,
              positions: currentDoc().positions,
              ranks: scaledResult(run),
            },
            { signal },
          ),
      })),
    },
    {
      name: "Script",
      icon: Code,
      note: "Gives the same ranks, with NetworkX or NumPy.",
      obstacle: empty || run.problem,
      files: [
        {
          format: "Python",
          extension: ".py",
          make: ({ signal }) => ask("exportPython", { graph, settings }, { signal }),
        },
      ],
    },
    {
      name: "Document",
      suffix: "",
      icon: Braces,
      note: "The graph, its layout, the settings and the runs, to open here again.",
      files: [
        {
          format: "JSON",
          extension: SAVED_EXTENSION,
          make: ({ signal }) => ask("exportDoc", currentDoc(), { signal }),
        },
      ],
    },
  ];
}
