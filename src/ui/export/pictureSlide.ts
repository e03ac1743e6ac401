// The graph at the step shown, as a slide. Several runs stand side by side, on one scale.
import type { Size } from "../../graph/geometry";
import { counted, formatCount } from "../../graph/words";
import { captionOf, plainText } from "../../picture/captions";
import { contrastOf, inAgreement } from "../../picture/contrast";
import type { Figure } from "../../picture/figure";
import { fitted, type FitOptions } from "../../picture/framing";
import { bestCell } from "../../picture/grid";
import { decimalsFor, formatRank } from "../../picture/numbers";
import { paint } from "../../picture/paint";
import { sceneOf, extentOf } from "../../picture/scene";
import { NOTHING } from "../../picture/selection";
import { occasionOf } from "../../picture/step/occasion";
import { isFollowable, PHASE_LABELS } from "../../picture/step/phases";
import { VARIANTS } from "../../rank/variants";
import { currentDoc } from "../../state/document/document";
import { usePlayhead } from "../../state/playhead/playhead";
import { asDrawn, byGroups, useDrawn } from "../../state/runs/drawn";
import { comparableFigures, figureNow, placesOf } from "../../state/runs/figures";
import { lastStep } from "../../state/runs/runs";
import { nearestStep } from "../../study/history/run";
import { currentPalette } from "../kit/colours";
import { shownFactor, type RunView } from "../../picture/runView";
import { colouredNodes, type LegendEntry } from "./legend";
import type { Slide } from "./slide";
import { lineOfText, svgElement, svgPen } from "./svg";

const NAME_HEIGHT = 32;

/** Drawn smaller and then enlarged by `scale`, so that links and labels grow with the discs. */
function drawFigure(figure: Figure, figures: readonly Figure[], size: Size, scale: number): SVGElement {
  const group = svgElement("g", { transform: `scale(${scale})` });
  const places = placesOf(figure);
  const { position, step } = usePlayhead.getState();
  const frame = { width: size.width / scale, height: size.height / scale };
  const fit = fitOf(figure);
  const look = {
    palette: currentPalette(),
    colours: useDrawn.getState().colours,
    selection: NOTHING,
    textScale: 1,
    contrast: figures.length > 1 ? contrastOf(figure, figures, step) : undefined,
  };
  const framing = { ...fitted(extentOf(figure, places), frame, fit), ...frame, places };
  paint(svgPen(group), sceneOf(figure, { position, secondsPerStep: Infinity }, framing, look));
  return group;
}

const fitOf = ({ run }: Figure): FitOptions => ({
  textScale: 1,
  stores: isFollowable(run) && usePlayhead.getState().position % 1 > 0,
});

function drawRuns(views: readonly RunView[], room: Size): SVGElement {
  const figures = comparableFigures(views.map(({ run }) => run));
  const [first] = figures;
  if (figures.length === 1) return drawFigure(first, figures, room, first.nodes.length > 30 ? 1.15 : 1.5);
  const groups = inAgreement(views);
  const places = placesOf(first).filter((place) => place !== undefined);
  const { columns, width, height } = bestCell(places, groups.length, room, NAME_HEIGHT, fitOf(first));
  const { ink, muted, line } = currentPalette();
  const frame = { x: 3, y: -2, width: width - 6, height: height - 2, rx: 10, fill: "none", stroke: line };
  const cells = groups.map((group, place) =>
    svgElement(
      "g",
      { transform: `translate(${(place % columns) * width} ${Math.floor(place / columns) * height})` },
      svgElement("rect", { ...frame, "stroke-opacity": 0.5 }),
      lineOfText(group.map(({ name }) => name).join(" = "), width / 2, NAME_HEIGHT / 2, 22, ink, {
        bold: true,
        centred: true,
        room: width - 20,
      }),
      svgElement(
        "g",
        { transform: `translate(0 ${NAME_HEIGHT})` },
        group[0].run.problem
          ? lineOfText("Cannot run", width / 2, 12, 16, muted, { centred: true })
          : drawFigure(
              figures[views.indexOf(group[0])],
              figures,
              { width, height: height - NAME_HEIGHT },
              groups.length > 2 ? 1.1 : 1.35,
            ),
      ),
    ),
  );
  return svgElement("g", {}, ...cells);
}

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

export function pictureSlide(views: readonly RunView[]): Slide {
  const step = Math.min(usePlayhead.getState().step, lastStep());
  const run = asDrawn(views[0].run);
  const { graph } = run;
  const { nodes, spareLinks } = figureNow(views[0].run);
  const backbone = spareLinks.length > 0 ? " Each has the two links that bring it most." : "";
  const which =
    views.length > 1
      ? counted(views.length, "run")
      : `${VARIANTS[run.settings.variant].label}, d = ${run.settings.d}`;
  const when = views.every((view) => view.run.ending?.direct)
    ? "solved directly"
    : `step ${formatCount(step)} of ${formatCount(lastStep())}`;
  const part =
    nodes.length < graph.ids.length
      ? ` ${formatCount(nodes.length)} of ${counted(graph.ids.length, "node")} are drawn.`
      : "";
  const occasion = occasionOf(run, usePlayhead.getState());
  if (views.length === 1 && occasion.moving) {
    const phase = occasion.phase ? ` · ${PHASE_LABELS[occasion.phase]}` : "";
    return {
      title: `${currentDoc().title}: step ${formatCount(occasion.step)} → ${formatCount(occasion.step + 1)}${phase}`,
      caption: plainText(captionOf(run, occasion)),
      legend: () => [],
      draw: (room) => drawRuns(views, room),
    };
  }
  return {
    title: currentDoc().title,
    caption: `${which}, ${when}.${part}${backbone} A ${run.groups ? "group" : "node"}'s area is its rank; a link's width is its share.`,
    legend: () => legendOf(views, step),
    legendBeside: views.length === 1,
    draw: (room) => drawRuns(views, room),
  };
}
