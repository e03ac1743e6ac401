// The picture as TikZ for a person to edit: each page is a named node, and its disc, labels and links follow it.
import { isPlainLatex, latexComment, latexText } from "../../formats/writers/latex";
import { distance, type Box } from "../../graph/geometry";
import type { Point } from "../../graph/graph";
import type { Palette } from "../palette";
import { angleOf, between, toward, type Disc } from "../paths";
import type { Ink, Lettering, Pen } from "../pen";

export interface NamedDisc extends Disc {
  readonly name: string;
}

export interface TikzSetting {
  readonly discs: readonly NamedDisc[];
  readonly palette: Palette;
  readonly comments: readonly string[];
  readonly textWidth: Pen["textWidth"];
  /** Boxes that cover the letters of a centred text of size 1, for the scripts that pdfLaTeX has no font for. */
  readonly trace: (text: string, bold?: boolean) => readonly Box[];
}

/** In points: the width of an article's text, and the most that a unit of the drawing becomes. */
const PAGE = { width: 340, unit: 0.45 };
/** A link stops this far short of a disc, and what is this near a disc moves with it. */
const GAP = 5;
const NEAR = 60;
/** The traced letters' units, to one of their size. */
const TRACED = 100;

const round = (value: number, places = 1): number => Number(value.toFixed(places)) + 0;
const degrees = (angle: number): number => round((angle * 180) / Math.PI);
const pair = ({ x, y }: Point): string => `(${round(x)},${round(y)})`;
const length = (units: number): string => `${round(units, 2)}*\\px`;
const options = (...all: (string | false | undefined)[]): string => `[${all.filter(Boolean).join(", ")}]`;

/** Letters and digits alone, since a dot, a comma or a bracket in a node's name means something to TikZ. */
function withSafeNames(discs: readonly NamedDisc[]): NamedDisc[] {
  const taken = new Set<string>();
  return discs.map((disc, place) => {
    const words = disc.name
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .match(/[a-z\d]+/gi);
    let name = words?.join("-") ?? `node-${place + 1}`;
    while (taken.has(name)) name += `-${place + 1}`;
    taken.add(name);
    return { ...disc, name };
  });
}

export function writeTikz(draw: (pen: Pen) => void, setting: TikzSetting): string {
  const { palette, textWidth, trace } = setting;
  const discs = withSafeNames(setting.discs);
  const lines: string[] = [];
  const colours = new Map<string, string>();
  const extent = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  /** The last line, if it is one that an arrowhead may follow. */
  let shaft: { line: number; ink: Ink; path: (tip: Point) => string } | undefined;

  function cover({ x, y }: Point, across = 0, down = across): void {
    [extent.left, extent.right] = [Math.min(extent.left, x - across), Math.max(extent.right, x + across)];
    [extent.top, extent.bottom] = [Math.min(extent.top, y - down), Math.max(extent.bottom, y + down)];
  }

  function colourOf(css: string): string {
    const role = Object.entries(palette).find(([, value]) => value === css)?.[0];
    const place = palette.nodes.indexOf(css);
    if (!colours.has(css))
      colours.set(css, `pr-${role ?? (place < 0 ? `other${colours.size}` : `node${place + 1}`)}`);
    return colours.get(css) ?? css;
  }

  function discNear(point: Point, reach: number): NamedDisc | undefined {
    const beyond = (disc: Disc): number => distance(disc, point) - disc.radius;
    return discs.filter((disc) => beyond(disc) <= reach).sort((a, b) => beyond(a) - beyond(b))[0];
  }

  function at(point: Point, disc = discNear(point, NEAR)): string {
    cover(point);
    if (!disc) return pair(point);
    const shift = pair({ x: point.x - disc.x, y: point.y - disc.y });
    return shift === "(0,0)" ? `(${disc.name})` : `([shift={${shift}}]${disc.name}.center)`;
  }

  const inked = ({ fill, stroke, width = 1, dash, alpha = 1 }: Ink, more?: string): string =>
    options(
      more,
      fill && `fill=${colourOf(fill)}`,
      stroke && `draw=${colourOf(stroke)}, line width=${length(width)}`,
      stroke && dash?.[1] !== undefined && `dash pattern=on ${length(dash[0])} off ${length(dash[1])}`,
      alpha < 1 && `opacity=${round(alpha, 2)}`,
    );

  function path(ink: Ink, shape: string, toTip?: (tip: Point) => string): void {
    shaft = toTip && { line: lines.length, ink, path: toTip };
    lines.push(`\\path${inked(ink)} ${shape};`);
  }

  const arcOf = (radius: number, from: number, to: number): string =>
    `arc[start angle=${degrees(from)}, end angle=${degrees(to)}, radius=${round(radius)}]`;

  function curveOf(from: Point, control: Point, to: Point): string {
    const [source, target] = [discNear(from, 2 * GAP), discNear(to, 2 * GAP)];
    cover(between(between(from, to, 0.5), control, 0.5));
    if (source && target && source !== target) {
      const turn = angleOf(source, target) - angleOf(source, control);
      const bend = Math.round(degrees(Math.asin(Math.sin(turn))));
      const way = Math.abs(bend) < 2 ? "--" : `to[bend left=${bend}]`;
      return `(${source.name}) ${way} (${target.name})`;
    }
    const [first, second] = [from, to].map((end) => at(between(end, control, 2 / 3)));
    return `${at(from)} .. controls ${first} and ${second} .. ${at(to)}`;
  }

  function words(text: string, point: Point, lettering: Lettering): void {
    const { size, bold, colour, halo, fromLeft, alpha = 1 } = lettering;
    const half = textWidth(text, size, bold) / 2;
    const centre = { ...point, x: point.x + (fromLeft ? half : 0) };
    const faded = alpha < 1 && `opacity=${round(alpha, 2)}`;
    cover(centre, half, size / 2);
    if (isPlainLatex(text)) {
      const backed = halo && `fill=${colourOf(halo)}, halo`;
      const look = options("words", `scale=${length(size / 10)}`, `text=${colourOf(colour)}`, backed, faded);
      lines.push(`\\node${look} at ${at(centre)} {${bold ? "\\bfseries " : ""}${latexText(text)}};`);
      return;
    }
    const whole = (x: number, y: number): string => pair({ x: TRACED * x, y: TRACED * y });
    const boxes = trace(text, bold).map(
      ({ left, top, right, bottom }, place) =>
        `${place % 6 ? "" : "\n    "}${whole(left, top)}rectangle${whole(right, bottom)}`,
    );
    const look = options(
      colourOf(colour),
      faded,
      `shift={${at(centre)}}`,
      `scale=${round(size / TRACED, 4)}`,
    );
    lines.push(latexComment(`Drawn, since pdfLaTeX has no font for it: ${text}`));
    lines.push(`\\fill${look}${boxes.join("")};`);
  }

  draw({
    textWidth,
    text: words,
    disc(centre, radius, ink) {
      cover(centre, radius);
      path(ink, `${at(centre)} circle[radius=${round(radius)}]`);
    },
    curve: (from, control, to, ink) =>
      path(ink, curveOf(from, control, to), (tip) => curveOf(from, control, tip)),
    arc(centre, radius, from, to, ink) {
      const start = at(toward(centre, from, radius), discNear(centre, NEAR));
      cover(centre, radius);
      path(ink, `${start} ${arcOf(radius, from, to)}`);
    },
    wedge(centre, radius, from, to, ink) {
      const edge = pair(toward({ x: 0, y: 0 }, from, radius));
      const disc = discNear(centre, 0);
      cover(centre, radius);
      const middle = disc && distance(disc, centre) < 0.05 ? `(${disc.name}.center)` : at(centre);
      path(ink, `${middle} -- ++${edge} ${arcOf(radius, from, to)} -- cycle`);
    },
    box({ left, top, right, bottom }, corner, ink) {
      const corners = [
        { x: left, y: top },
        { x: right, y: bottom },
      ];
      for (const each of corners) cover(each);
      path(ink, `[rounded corners=${length(corner)}] ${corners.map(pair).join(" rectangle ")}`);
    },
    polygon(points, ink) {
      // A line and the head after it become one arrow, which turns when its nodes are moved.
      if (shaft?.line === lines.length - 1 && points.length === 3 && ink.fill === shaft.ink.stroke)
        lines[shaft.line] = `\\path${inked(shaft.ink, "link")} ${shaft.path(points[0])};`;
      else path(ink, `${points.map((point) => at(point, discNear(points[0], NEAR))).join(" -- ")} -- cycle`);
      shaft = undefined;
    },
  });

  const { left, top, right, bottom } = extent;
  const margin = 4 * GAP;
  const isBlank = lines.length === 0;
  const ground = `${pair({ x: left - margin, y: top - margin })} rectangle ${pair({ x: right + margin, y: bottom + margin })}`;
  const background =
    isBlank || /^#f+$/i.test(palette.panel) ? [] : [`\\fill[${colourOf(palette.panel)}] ${ground};`];
  const unit = isBlank ? PAGE.unit : Math.min(PAGE.unit, PAGE.width / (right - left + 2 * margin));
  const body = [
    ...[...colours].map(([css, name]) => `\\definecolor{${name}}{HTML}{${sixDigits(css)}}`),
    ...background,
    "% Move a node here, and its disc, labels and links follow. y points down.",
    ...discs.map(
      (disc) => `\\node[page, minimum size=${length(2 * disc.radius)}] (${disc.name}) at ${pair(disc)} {};`,
    ),
    ...lines,
  ];
  return [
    ...setting.comments.map(latexComment),
    "% Needs \\usepackage{tikz} and no more: \\input this file.",
    "\\begingroup",
    `\\def\\px{${round(unit, 3)}pt}% Everything is in this unit: change it to resize the picture.`,
    "\\begin{tikzpicture}[x={(\\px,0pt)}, y={(0pt,-\\px)}, line join=round,",
    `  page/.style={circle, inner sep=0pt, outer sep=${length(GAP)}},`,
    "  link/.style={-latex},",
    "  halo/.style={fill opacity=0.6, text opacity=1, rounded corners=1pt},",
    "  words/.style={font=\\fontsize{10}{12}\\sffamily, inner sep=0pt, text height=7.5pt, text depth=1.5pt}]",
    ...body.map((line) => `  ${line}`),
    "\\end{tikzpicture}%",
    "\\endgroup\n",
  ].join("\n");
}

/** The build shortens `#ffffff` in the style sheet to `#fff`. */
const sixDigits = (css: string): string =>
  (css.length === 4 ? css.replace(/\w/g, "$&$&") : css).slice(1).toUpperCase();
