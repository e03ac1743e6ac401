import type { ReactNode } from "react";
import { PICKED_DASH } from "../../../picture/paint/discs";
import { DERIVED_DASH } from "../../../picture/paint/links";
import styles from "./Help.module.css";

const [BLUE, ORANGE, GREEN] = [0, 1, 2].map((colour) => `var(--node-${colour})`);
const [INK, LINE, MUTED, PANEL] = ["ink", "link-line", "muted", "panel"].map((name) => `var(--${name})`);

function Arrow({ y = 24, width = 2.5, dash }: { y?: number; width?: number; dash?: number[] }): ReactNode {
  const head = 7 + 1.3 * width;
  return (
    <>
      <path d={`M4 ${y}H${69 - head}`} stroke={LINE} strokeWidth={width} strokeDasharray={dash?.join(" ")} />
      <path d={`M68 ${y}l${-head} ${-head / 2.2}v${head / 1.1}z`} fill={LINE} />
    </>
  );
}

const ENTRIES: readonly [term: string, meaning: string, drawing: ReactNode][] = [
  [
    "Size is rank",
    "A disc with twice the area holds twice the rank. A tiny hollow one has next to none.",
    <>
      <circle cx={21} cy={24} r={19} fill={BLUE} />
      <circle cx={52} cy={24} r={9} fill={ORANGE} />
      <circle cx={68} cy={24} r={3} fill={PANEL} stroke={GREEN} strokeWidth={1.5} />
    </>,
  ],
  [
    "Width is share",
    "The part of its source's rank that a link carries. “3 → 3/4” is a weight, then its share.",
    <>
      <Arrow y={14} width={4.5} />
      <Arrow y={34} width={1.4} />
    </>,
  ],
  [
    "Parcels are rank on the move",
    "Each has its sender's colour. Grey ones fall as jumps; hollow ones come from nodes not drawn.",
    <>
      <Arrow />
      <circle cx={15} cy={24} r={8} fill={BLUE} stroke={PANEL} strokeWidth={1.5} />
      <circle cx={33} cy={24} r={5} fill={PANEL} stroke={MUTED} strokeWidth={1.5} />
      <circle cx={48} cy={9} r={4} fill={MUTED} />
    </>,
  ],
  [
    "Dashes mark a derived link",
    "The graph has no such link, but these settings send rank that way.",
    <Arrow dash={DERIVED_DASH} />,
  ],
  [
    "Rings mark a choice",
    "Solid: the selection. Dotted: a node where jumps land, or where rank starts.",
    <>
      <circle cx={17} cy={24} r={11} fill={BLUE} />
      <circle cx={17} cy={24} r={15} fill="none" stroke={INK} strokeWidth={2} />
      <circle cx={55} cy={24} r={11} fill={ORANGE} />
      <circle
        cx={55}
        cy={24}
        r={15}
        fill="none"
        stroke={INK}
        strokeWidth={2}
        strokeDasharray={PICKED_DASH.join(" ")}
      />
    </>,
  ],
  [
    "Shading marks a motif",
    "Under motif weights, the triangles that are counted.",
    <>
      <path d="M12 39H60L36 9z" fill="var(--glow)" fillOpacity={0.25} stroke={LINE} strokeWidth={1.5} />
      <circle cx={12} cy={39} r={6} fill={BLUE} />
      <circle cx={60} cy={39} r={6} fill={ORANGE} />
      <circle cx={36} cy={9} r={6} fill={GREEN} />
    </>,
  ],
];

export function Legend(): ReactNode {
  return (
    <ul className={styles.legend}>
      {ENTRIES.map(([term, meaning, drawing]) => (
        <li key={term}>
          <svg width={72} height={48} aria-hidden>
            {drawing}
          </svg>
          <div>
            <b>{term}</b>
            <p className="note">{meaning}</p>
          </div>
        </li>
      ))}
    </ul>
  );
}
