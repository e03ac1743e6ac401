import {
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type DOMAttributes,
  type MouseEvent,
  type ReactNode,
} from "react";
import type { Size } from "../../../../graph/geometry";
import type { Point } from "../../../../graph/graph";
import { formatCount } from "../../../../graph/words";
import { turnedLink } from "../../../../picture/figure";
import { formatRank } from "../../../../picture/numbers";
import { sameLink, type LinkIds } from "../../../../picture/selection";
import type { Transfer } from "../../../../picture/step/ledger";
import { arrivalOf, progress } from "../../../../picture/step/phases";
import type { FlowColumn } from "../../../../picture/unrolled/unrolled";
import { seek, usePlayhead, type Playhead } from "../../../../state/playhead/playhead";
import { point, useView } from "../../../../state/view/view";
import type { Run } from "../../../../study/history/run";
import { ValueTip } from "../../../kit/plots/ValueTip";
import styles from "./Flow.module.css";
import { FlowLabels } from "./FlowLabels";
import { flowLayoutOf, outlineOf, type FlowLayout } from "./flowLayout";
import type { BandLook } from "./useBands";
import { describeTransfer, lookOf, stepName } from "./words";

interface Props {
  readonly run: Run;
  readonly columns: readonly FlowColumn[];
  readonly looks: readonly BandLook[];
  readonly size: Size;
  readonly fontSize: number;
}

interface FlowTip extends Point {
  readonly heading: string;
  readonly label: string;
  readonly amount: number;
}

const OPACITY = { usual: 0.5, lit: 0.9, quiet: 0.16 };

export function FlowDrawing({ run, columns, looks, size, fontSize }: Props): ReactNode {
  const layout = useMemo(
    () => flowLayoutOf(columns, looks, size, fontSize),
    [columns, looks, size, fontSize],
  );
  const { area, barWidth, pitch, xOf } = layout;
  const fade = useId().replace(/\W/g, "");
  const pointed = useView((view) => view.pointed);
  const pointedLink = useView((view) => view.pointedLink);
  const [tip, setTip] = useState<FlowTip>();
  const direct = Boolean(run.ending?.direct);

  function linkOf({ kind, from, to }: Transfer): LinkIds | undefined {
    const [source, target] = [lookOf(looks, from).id, lookOf(looks, to).id];
    return kind === "link" && source !== undefined && target !== undefined
      ? turnedLink(run.settings, [source, target])
      : undefined;
  }
  const isLit = (transfer: Transfer): boolean =>
    pointedLink
      ? sameLink(linkOf(transfer), pointedLink)
      : pointed !== undefined &&
        [transfer.from, transfer.to].some((end) => lookOf(looks, end).id === pointed);
  const anyLit = columns.some(({ onward }) => onward?.transfers.some(isLit));

  const placeOf = ({ clientX, clientY, currentTarget }: MouseEvent): Point => {
    const { left, top } = (currentTarget.closest("svg") ?? currentTarget).getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const pointing = (
    told: Omit<FlowTip, keyof Point>,
    node?: string,
    link?: LinkIds,
  ): DOMAttributes<SVGElement> => ({
    onMouseMove(event: MouseEvent) {
      setTip({ ...told, ...placeOf(event) });
      point(node, link);
    },
    onMouseLeave() {
      setTip(undefined);
      point();
    },
  });

  const ribbons = layout.columns.flatMap(({ step, scale, ribbons }) =>
    ribbons
      // The thinnest lie on top, where they can be pointed at.
      .toSorted((a, b) => b.transfer.amount - a.transfer.amount)
      .map((ribbon) => {
        const { transfer, leaving, landing } = ribbon;
        const { kind, from, to, amount } = transfer;
        const [link, jumps] = [linkOf(transfer), from === "pool" || to === "pool"];
        const heading = direct ? "One more step" : `Step ${formatCount(step)} → ${formatCount(step + 1)}`;
        const told = { heading, label: describeTransfer(looks, transfer), amount: amount * scale };
        const opacity = !anyLit ? OPACITY.usual : isLit(transfer) ? OPACITY.lit : OPACITY.quiet;
        return (
          <path
            key={`${step} ${kind} ${from} ${to}`}
            d={outlineOf(ribbon, xOf(step) + barWidth, xOf(step + 1))}
            fill={jumps ? `url(#${fade}${leaving && !landing ? "out" : "in"})` : lookOf(looks, from).colour}
            fillOpacity={jumps ? Math.min(1, 1.8 * opacity) : opacity}
            {...pointing(told, link ? undefined : (lookOf(looks, from).id ?? lookOf(looks, to).id), link)}
          />
        );
      }),
  );

  const bars = layout.columns.flatMap(({ step, scale, bars }) =>
    bars.map(({ owner, amount, excess, top, height, excessHeight }) => {
      const { label, colour, id } = lookOf(looks, owner);
      const [heading, across] = [`At ${stepName(step, direct)}`, { x: xOf(step), width: barWidth }];
      return (
        <g key={`${step} ${owner}`}>
          <rect
            {...across}
            y={top}
            height={Math.max(0.75, height)}
            rx={1.5}
            fill={colour}
            {...pointing({ heading, label, amount: amount * scale }, id)}
          />
          {excess > 0 && (
            <rect
              {...across}
              y={top + height}
              height={excessHeight}
              fill={lookOf(looks, "added").colour}
              {...pointing({ heading, label: `added at ${label}`, amount: excess * scale }, id)}
            />
          )}
        </g>
      );
    }),
  );

  return (
    <>
      <svg
        {...size}
        className={styles.chart}
        onClick={(event) => seek(columns[0].step + Math.round((placeOf(event).x - area.left) / pitch))}
      >
        <defs>
          {["out", "in"].map((way, place) => (
            <linearGradient key={way} id={fade + way} x1={place} x2={1 - place}>
              <stop stopColor={lookOf(looks, "pool").colour} />
              <stop offset={1} stopColor={lookOf(looks, "pool").colour} stopOpacity={0} />
            </linearGradient>
          ))}
        </defs>
        <g transform={`translate(0 ${area.top})`}>
          {ribbons}
          {bars}
          <FlowLabels {...{ layout, looks, fontSize, direct }} width={size.width} />
        </g>
      </svg>
      {!direct && <Veil layout={layout} arrival={arrivalOf(run)} />}
      {tip && (
        <ValueTip
          className={styles.tip}
          style={{
            ...(tip.x < size.width / 2 ? { left: tip.x + 12 } : { right: size.width - tip.x + 12 }),
            ...(tip.y < size.height / 2 ? { top: tip.y + 12 } : { bottom: size.height - tip.y + 12 }),
          }}
          heading={tip.heading}
          rows={[{ label: tip.label, value: formatRank(tip.amount, 6) }]}
        />
      )}
    </>
  );
}

/** It draws back as a step plays, and uncovers the next bars as the discs arrive. React does not render it on each frame. */
function Veil({ layout, arrival }: { readonly layout: FlowLayout; readonly arrival: number }): ReactNode {
  const veil = useRef<HTMLDivElement>(null);
  const { area, barWidth, xOf } = layout;
  useEffect(() => {
    function follow({ position }: Playhead): void {
      const reached = Math.floor(position) + progress(position % 1, [0, arrival]);
      veil.current?.style.setProperty("transform", `translateX(${xOf(reached) + barWidth - area.left}px)`);
    }
    follow(usePlayhead.getState());
    return usePlayhead.subscribe(follow);
  }, [area, barWidth, xOf, arrival]);
  const box = {
    left: area.left,
    top: area.top,
    width: area.right - area.left + 2,
    height: area.bottom - area.top + 1,
  };
  return (
    <div className={styles.clip} style={box}>
      <div ref={veil} className={styles.veil} />
    </div>
  );
}
