// The graph at the step shown, as a slide. Several runs stand side by side, on one scale.
import type { Size } from "../../../graph/geometry";
import { counted, formatCount } from "../../../graph/words";
import type { Figure } from "../../../picture/figure";
import { bestCell } from "../../../picture/grid";
import { decimalsFor, formatRank } from "../../../picture/numbers";
import { paint } from "../../../picture/paint";
import { fitted, sceneOf, type Framing } from "../../../picture/scene";
import { NOTHING } from "../../../picture/selection";
import { VARIANTS } from "../../../rank/variants";
import { currentDoc } from "../../../state/document/document";
import { usePlayhead } from "../../../state/playhead/playhead";
import { useDrawn } from "../../../state/runs/drawn";
import { comparableFigures } from "../../../state/runs/figures";
import { lastStep } from "../../../state/runs/runs";
import { nearestStep } from "../../../study/history/run";
import { currentPalette } from "../../kit/colours";
import { shownFactor, type RunView } from "../runs/useRunViews";
import { colouredNodes, type LegendEntry } from "./legend";
import type { Slide } from "./slide";
import { lineOfText, svgElement, svgPen } from "./svg";

const NAME_HEIGHT = 32;

const placesOf = ({ nodes }: Figure): Framing["places"] =>
  nodes.map(({ id }) => currentDoc().positions.get(id));

function drawFigure(figure: Figure, size: Size, step: number, scale: number): SVGElement {
  const group = svgElement("g");
  const places = placesOf(figure);
  const time = { position: step, step, secondsPerStep: Infinity };
  const { colours } = useDrawn.getState();
  // Drawn smaller and then enlarged, so that links and labels grow with the discs.
  const frame = { width: size.width / scale, height: size.height / scale };
  const look = {
    palette: currentPalette(),
    colours,
    selection: NOTHING,
    textScale: 1,
    numbers: "all",
  } as const;
  paint(svgPen(group), sceneOf(figure, time, { ...fitted(places, frame), ...frame, places }, look));
  group.setAttribute("transform", `scale(${scale})`);
  return group;
}

function drawRuns(views: readonly RunView[], room: Size, step: number): SVGElement {
  const figures = comparableFigures(views.map(({ run }) => run));
  if (figures.length === 1)
    return drawFigure(figures[0], room, step, figures[0].nodes.length > 30 ? 1.15 : 1.5);
  const places = placesOf(figures[0]).filter((place) => place !== undefined);
  const cell = bestCell(places, figures.length, room, { captionHeight: NAME_HEIGHT });
  const { columns, width } = cell;
  // No taller than a graph and its name need.
  const height = Math.min(cell.height, cell.graphHeight + 2 * NAME_HEIGHT);
  const { ink, muted } = currentPalette();
  const cells = views.map(({ name, run }, place) =>
    svgElement(
      "g",
      { transform: `translate(${(place % columns) * width} ${Math.floor(place / columns) * height})` },
      lineOfText(name, width / 2, NAME_HEIGHT / 2, 20, ink, { bold: true, centred: true, room: width - 20 }),
      svgElement(
        "g",
        { transform: `translate(0 ${NAME_HEIGHT})` },
        run.problem
          ? lineOfText("Cannot run", width / 2, 12, 16, muted, { centred: true })
          : drawFigure(figures[place], { width, height: height - NAME_HEIGHT }, step, 1.1),
      ),
    ),
  );
  const spare = room.height - height * Math.ceil(views.length / columns);
  return svgElement("g", { transform: `translate(0 ${spare / 2})` }, ...cells);
}

/** With one run it gives the ranks too, best first. */
function legendOf(views: readonly RunView[], step: number): LegendEntry[] {
  const [{ run }] = views;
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
  const hasGrey = useDrawn.getState().nodes.length > nodes.length;
  return hasGrey ? [...named, { label: "other nodes", colour: currentPalette().grey }] : named;
}

export function pictureSlide(views: readonly RunView[]): Slide {
  const step = Math.min(usePlayhead.getState().step, lastStep());
  const [{ run }] = views;
  const { graph, nodes } = useDrawn.getState();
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
  return {
    title: currentDoc().title,
    caption: `${which}, ${when}.${part} A node's area is its rank; a link's width is its share.`,
    legend: legendOf(views, step),
    legendBeside: views.length === 1,
    draw: (room) => drawRuns(views, room, step),
  };
}
