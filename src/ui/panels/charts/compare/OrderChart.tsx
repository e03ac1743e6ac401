import type { ReactNode } from "react";
import type { Size } from "../../../../graph/geometry";
import { labelOf } from "../../../../graph/graph";
import { listed } from "../../../../graph/words";
import { plainText } from "../../../../picture/captions/narrator";
import { nameOf } from "../../../../picture/names";
import { formatRank } from "../../../../picture/numbers";
import { areLevel, leaders, UNSEEN } from "../../../../rank/order";
import { chooseNode } from "../../../../state/document/settings";
import { isBig, useDrawn } from "../../../../state/runs/drawn";
import { point, useView } from "../../../../state/view/view";
import { cssColour } from "../../../kit/colours";
import { textWidth } from "../../../kit/font";
import { UNTRANSLATED, wrapped } from "../../../kit/plots/labels";
import { Mentioning } from "../../common/nodes/Mentioning";
import { ChartFrame } from "../frame/ChartFrame";
import { describeWinners, type Rankings } from "./rankings";

/** In ems. */
const ROW = { least: 1.6, most: 2.7 };
const MOST_PLACES = 20;

/** The leading places under each run, with a line that follows each node from one run to the next. */
export function OrderChart({ graph, rankings, title }: Rankings & { readonly title?: string }): ReactNode {
  const orders = rankings.map(({ values }) => values && leaders(values, MOST_PLACES));
  const spoken = rankings.map(({ name, trouble }, column) => {
    const names = orders[column]?.slice(0, 6).map((node) => nameOf(graph, node));
    return `${name}: ${names ? listed(names) : (trouble ?? "not ready")}.`;
  });
  const words = title === undefined ? describeWinners({ graph, rankings }) : [title];
  return (
    <ChartFrame
      title={plainText(words)}
      heading={<Mentioning words={words} />}
      description={spoken.join(" ")}
    >
      {(size, fontSize) => <Order {...{ graph, rankings, orders, size, fontSize }} />}
    </ChartFrame>
  );
}

interface Props extends Rankings {
  readonly orders: readonly (number[] | undefined)[];
  readonly size: Size;
  readonly fontSize: number;
}

function Order({ graph, rankings, orders, size: { width, height }, fontSize }: Props): ReactNode {
  const margin = 1.6 * fontSize;
  const columnWidth = (width - margin) / rankings.length;
  const headings = rankings.map(({ name }) => wrapped(name, columnWidth - 2, fontSize));
  const headLines = Math.max(...headings.map(({ length }) => length));
  const head = (1.1 * headLines + 0.4) * fontSize;
  const colours = useDrawn((drawn) => drawn.colours);
  const pointed = useView((view) => view.pointed);
  const rows = Math.min(graph.ids.length, MOST_PLACES, Math.floor((height - head) / (ROW.least * fontSize)));
  const rowHeight = Math.min(ROW.most * fontSize, (height - head) / rows);
  const xOf = (column: number): number => margin + (column + 0.5) * columnWidth;
  // A node that is not among the places shown leaves by the bottom.
  const yOf = (place: number): number => head + Math.min(rows, place < 0 ? rows : place + 0.5) * rowHeight;
  const nodes = [...new Set(orders.flatMap((order) => order?.slice(0, rows) ?? []))];
  // As the table judges its places.
  const unseen = isBig(graph) ? 0 : UNSEEN;
  const pillHeight = Math.min(1.8 * fontSize, rowHeight - 2);

  return (
    <svg width={width} height={height} fontSize={fontSize} textAnchor="middle" fill="var(--muted)">
      {Array.from({ length: rows }, (_, place) => (
        <text key={place} x={margin / 2 - 2} y={yOf(place)} dy="0.35em">
          {place + 1}
        </text>
      ))}
      {rankings.map(({ name, isCurrent, values, trouble }, column) => (
        <g key={column} transform={`translate(${xOf(column)})`}>
          <title>{name}</title>
          {headings[column].map((line, row, { length }) => (
            <text
              key={row}
              {...UNTRANSLATED}
              y={(row + 1 + headLines - length) * 1.1 * fontSize}
              {...(isCurrent && { fill: "var(--ink)", fontWeight: 600 })}
            >
              {line}
            </text>
          ))}
          {!values &&
            wrapped(trouble ?? "", columnWidth - 4, fontSize).map((line, row) => (
              <text key={row} y={yOf(0) + row * 1.1 * fontSize} dy="0.35em" fill="var(--bad)">
                {line}
              </text>
            ))}
        </g>
      ))}
      {nodes.map((node) => {
        const id = graph.ids[node];
        const stops = orders.flatMap((order, column) =>
          order ? `${xOf(column)},${yOf(order.indexOf(node))}` : [],
        );
        return (
          <polyline
            key={id}
            points={stops.join(" ")}
            fill="none"
            stroke={cssColour(colours.get(id))}
            strokeWidth={id === pointed ? 4.5 : 2}
            strokeOpacity={id === pointed ? 1 : 0.75}
            strokeLinejoin="round"
          />
        );
      })}
      {rankings.map(({ name, values, factor }, column) =>
        orders[column]?.slice(0, rows).map((node, place, order) => {
          const [id, label, value] = [graph.ids[node], labelOf(graph, node), values?.[node] ?? 0];
          const text = nameOf(graph, node, Math.max(3, Math.floor((columnWidth - 14) / (0.6 * fontSize))));
          const pillWidth = Math.max(pillHeight, textWidth(text, fontSize, true) + 10);
          const pill = {
            x: -pillWidth / 2,
            y: -pillHeight / 2,
            width: pillWidth,
            height: pillHeight,
            rx: pillHeight / 2,
          };
          const colour = cssColour(colours.get(id));
          return (
            <g
              key={id}
              transform={`translate(${xOf(column)} ${yOf(place)})`}
              cursor="pointer"
              onMouseEnter={() => point(id)}
              onMouseLeave={() => point()}
              onClick={() => chooseNode(id)}
            >
              <title>{`${label}, ${name}: ${formatRank(value * factor, 6)}`}</title>
              <rect {...pill} fill="var(--panel)" />
              <rect
                {...pill}

                fill={colour}
                fillOpacity={0.22}
                stroke={colour}
                strokeWidth={1.5}
              />
              <text {...UNTRANSLATED} dy="0.35em" fill="var(--ink)" fontWeight={600}>
                {text}
              </text>
              {place > 0 && areLevel(value, values?.[order[place - 1]] ?? 0, unseen * value) && (
                <text x={-pillWidth / 2 - 5} y={-rowHeight / 2} dy="0.35em">
                  =
                </text>
              )}
            </g>
          );
        }),
      )}
    </svg>
  );
}
