import { useMemo, type ReactNode } from "react";
import { angleOf, toward } from "../../../picture/paths";
import { MOTIF_LINKS, type Motif } from "../../../rank/motifs";
import { SETTINGS } from "../../../rank/settings";
import { useDoc } from "../../../state/document/document";
import { changeSettings } from "../../../state/document/settings";
import { useDrawn } from "../../../state/runs/drawn";
import { figureNow } from "../../../state/runs/figures";
import { useCurrentRun } from "../../../state/runs/runs";
import styles from "./Settings.module.css";

const CORNERS = [
  { x: 20, y: 4 },
  { x: 4, y: 31 },
  { x: 36, y: 31 },
];

function MotifIcon({ motif }: { motif: Motif }): ReactNode {
  const arrows = useMemo(
    () =>
      MOTIF_LINKS[motif].map(([from, to]) => {
        const back = angleOf(CORNERS[to], CORNERS[from]);
        const [tip, tail] = [toward(CORNERS[to], back, 4), toward(CORNERS[from], back, -7)];
        const [left, right] = [toward(tip, back - 0.42, 7.5), toward(tip, back + 0.42, 7.5)];
        return `M${tail.x} ${tail.y}L${tip.x} ${tip.y}L${left.x} ${left.y}L${right.x} ${right.y}L${tip.x} ${tip.y}`;
      }),
    [motif],
  );
  return (
    <svg viewBox="0 0 40 36" width={30} height={27} fill="currentColor" aria-hidden>
      <path d={arrows.join("")} stroke="currentColor" strokeLinejoin="round" />
      {CORNERS.map(({ x, y }) => (
        <circle key={x} cx={x} cy={y} r={2.5} opacity={0.55} />
      ))}
    </svg>
  );
}

export function MotifPicker(): ReactNode {
  const chosen = useDoc(({ settings }) => settings.motif);
  const run = useCurrentRun();
  const drawnCount = useDrawn(({ nodes }) => nodes.length);
  const found = drawnCount > 0 && figureNow(run).triangles.length > 0;
  return (
    <div role="group" aria-label="Motif" className={styles.motifs}>
      {(Object.keys(MOTIF_LINKS) as Motif[]).map((motif) => (
        <button
          key={motif}
          type="button"
          className="button"
          title={SETTINGS.motif.choices[motif].help}
          aria-pressed={motif === chosen}
          onClick={() => changeSettings({ motif })}
        >
          <MotifIcon motif={motif} />
          {motif}
        </button>
      ))}
      <p className="note">
        {SETTINGS.motif.choices[chosen].help}.{" "}
        {found ? "Its triangles are shaded in the graph." : "The picture has no such triangle."}
      </p>
    </div>
  );
}
