import type { ReactNode } from "react";
import { HAD_DASH, PICKED_DASH } from "../../../picture/paint/discs";
import { DERIVED_DASH } from "../../../picture/paint/links";
import styles from "./Help.module.css";

const [BLUE, ORANGE, GREEN] = [0, 1, 2].map((colour) => `var(--node-${colour})`);
const [INK, LINE, POOL, PANEL] = ["ink", "link-line", "control-border", "panel"].map(
  (name) => `var(--${name})`,
);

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
    "Each has its sender's colour, on the same scale as the discs. A dashed ring shows what a page had.",
    <>
      <circle
        cx={13}
        cy={24}
        r={12}
        fill="none"
        stroke={BLUE}
        strokeWidth={1.5}
        strokeDasharray={HAD_DASH.join(" ")}
      />
      <path d="M28 24H60" stroke={LINE} strokeWidth={2.5} />
      <path d="M70 24l-10-4.5v9z" fill={LINE} />
      <circle cx={43} cy={24} r={11} fill={BLUE} stroke={PANEL} strokeWidth={1.5} />
    </>,
  ],
  [
    "Grey is the part that jumps",
    "It is 1 − d of every page. It gathers under Jumping, and is then shared out. The total changes only through Lost and Added.",
    <>
      <circle cx={20} cy={24} r={17} fill={BLUE} />
      <path d="M20 24l15-8a17 17 0 0 1 0 16z" fill={POOL} stroke={PANEL} strokeWidth={1.5} />
      <rect x={46} y={8} width={25} height={32} rx={6} fill="var(--well)" />
      <circle cx={58.5} cy={24} r={7} fill={POOL} />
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
