// The graph at one moment, as a slide: the words and the legend that go with it.
import { counted, formatCount } from "../../graph/words";
import { captionOf, plainText } from "../../picture/captions";
import { lastOf } from "../../picture/film";
import { decimalsFor, formatRank } from "../../picture/numbers";
import { shownFactor, type RunView } from "../../picture/runView";
import { occasionOf, type Occasion } from "../../picture/step/occasion";
import { isFollowable, mannerOf, PHASE_LABELS } from "../../picture/step/phases";
import { VARIANTS } from "../../rank/variants";
import { currentDoc } from "../../state/document/document";
import { usePlayhead } from "../../state/playhead/playhead";
import { byGroups, useDrawn } from "../../state/runs/drawn";
import { comparableFigures } from "../../state/runs/figures";
import { currentLink } from "../../state/sharing/links";
import { nearestStep, type Run } from "../../study/history/run";
import { currentPalette } from "../kit/colours";
import { cellsOf, paintCells, type Still } from "./cells";
import { colouredNodes, type LegendEntry } from "./legend";
import type { Slide } from "./slideLayout";

/** With more nodes than this, a film has a legend, since not every disc has its rank beside it. */
const FEW = 16;

/** As they are drawn: by nodes, or by groups. */
export const runsIn = ({ figures }: Pick<Still, "figures">): Run[] => figures.map(({ run }) => run);

/** The runs at the playhead, with room for the stores at every moment of a step. */
export function filmStill(views: readonly RunView[]): Still {
  const figures = comparableFigures(views.map(({ run }) => run));
  const stores = runsIn({ figures }).some((run) => mannerOf(run) === "flow");
  return { views, figures, stores, position: usePlayhead.getState().position, secondsPerStep: Infinity };
}

export function stillNow(views: readonly RunView[]): Still {
  const still = filmStill(views);
  const stores = isFollowable(still.figures[0].run) && still.position % 1 > 0;
  return { ...still, stores, extraStep: usePlayhead.getState().extraStep };
}

const currentIn = ({ views }: Still): number => views.findIndex((view) => view.isCurrent);

export const occasionIn = (still: Still): Occasion => occasionOf(runsIn(still)[currentIn(still)], still);

const stepIn = (still: Still): number => Math.min(Math.floor(still.position), lastOf(runsIn(still)));

export const linkAt = (still: Still): string | undefined =>
  currentLink({ at: stepIn(still), phase: occasionIn(still).phase, embed: false });

/** With one run it gives the ranks too, best first. */
function legendOf(views: readonly RunView[], step: number): LegendEntry[] {
  // Where nodes have their groups' colours, it is the groups that need a key.
  const run = byGroups(views[0].run, useDrawn.getState().groups);
  const shown = views.length === 1 ? nearestStep(run, step) : undefined;
  const nodes = colouredNodes();
  const rankOf = (node: number): number => (shown ? shown.ranks[node] * shownFactor(run, shown) : 0);
  const decimals = decimalsFor(nodes.map(({ node }) => rankOf(node)).sort((a, b) => b - a));
  const named = nodes
    .sort((a, b) => rankOf(b.node) - rankOf(a.node))
    .map(({ node, label, colour }) => ({
      label,
      colour,
      value: shown && formatRank(rankOf(node), decimals),
    }));
  const hasRest = !run.groups && useDrawn.getState().nodes.length > nodes.length;
  return hasRest ? [...named, { label: "other nodes", colour: currentPalette().rest }] : named;
}

/** Which run and which step it is, and how to read it. */
export function describe(still: Still): string {
  const { views, figures } = still;
  const [{ run, nodes, spareLinks }] = figures;
  const backbone = spareLinks.length > 0 ? " Each has the two links that bring it most." : "";
  const which =
    views.length > 1
      ? counted(views.length, "run")
      : `${VARIANTS[run.settings.variant].label}, d = ${run.settings.d}`;
  const when = views.every((view) => view.run.ending?.direct)
    ? "solved directly"
    : `step ${formatCount(stepIn(still))} of ${formatCount(lastOf(runsIn(still)))}`;
  const part =
    nodes.length < run.graph.ids.length
      ? ` ${formatCount(nodes.length)} of ${counted(run.graph.ids.length, "node")} are drawn.`
      : "";
  return `${which}, ${when}.${part}${backbone} A ${run.groups ? "group" : "node"}'s area is its rank; a link's width is its share.`;
}

/** The page's own caption for the moment. Of several runs, it follows the current one. */
function narrated(still: Still): Pick<Slide, "title" | "caption"> {
  const occasion = occasionIn(still);
  const step = stepIn(still);
  const next = occasion.moving ? ` → ${formatCount(step + 1)}` : "";
  const phase = occasion.phase ? ` · ${PHASE_LABELS[occasion.phase]}` : "";
  const whose = still.views.length > 1 ? `${still.views[currentIn(still)].name}: ` : "";
  return {
    title: `${currentDoc().title}: step ${formatCount(step)}${next}${phase}`,
    caption: whose + plainText(captionOf(runsIn(still)[currentIn(still)], occasion)),
  };
}

export function pictureSlide(still: Still): Slide {
  const { views } = still;
  const slide: Slide = {
    title: currentDoc().title,
    caption: describe(still),
    link: () => linkAt(still),
    legend: () => legendOf(views, stepIn(still)),
    legendBeside: views.length === 1,
    paint: (pen, room) => paintCells(pen, cellsOf(still, room)),
  };
  if (views.length > 1 || !occasionIn(still).moving) return slide;
  return { ...slide, ...narrated(still), legend: () => [], legendBeside: false };
}

/** One of a series that are all framed alike. */
export function filmSlide(still: Still): Slide {
  const { views, figures, stores } = still;
  const legendBeside = views.length === 1 && !stores && figures[0].nodes.length > FEW;
  const legend = (): LegendEntry[] => (legendBeside ? legendOf(views, stepIn(still)) : []);
  return { ...pictureSlide(still), ...narrated(still), legend, legendBeside, steady: true };
}
