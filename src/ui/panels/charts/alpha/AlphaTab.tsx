import { useState, type ReactNode } from "react";
import { useComparison } from "../../../../state/comparison/comparison";
import { useDoc } from "../../../../state/document/document";
import { Segments } from "../../../kit/Segments";
import { KnownScores } from "../KnownScores";
import styles from "./Alpha.module.css";
import { AlphaRanks } from "./AlphaRanks";
import { AlphaScores } from "./AlphaScores";

const SWEEPS = [
  ["alpha", "α", "Sweep α, the part of the plain links"],
  ["d", "d", "Sweep d, the damping factor"],
] as const;

/** Motif weights have a second number to sweep. `children` is the sweep of d. */
export function AlphaTab({ children }: { readonly children: ReactNode }): ReactNode {
  const [swept, setSwept] = useState<"alpha" | "d">("alpha");
  const scores = useComparison(({ known }) => known?.scores);
  // A power of 0 is 1 and not 0, so the other mixes keep both parts at either end.
  const isMean = useDoc(({ settings }) => settings.mix === "linear" || settings.mix === "normalised");
  const controls = (
    <>
      <div className={styles.row}>
        Sweep <Segments label="What to sweep" options={SWEEPS} value={swept} onChange={setSwept} />
      </div>
      {swept === "alpha" && <KnownScores />}
    </>
  );
  if (swept === "alpha" && scores) return <AlphaScores scores={scores} controls={controls} />;
  return (
    <>
      <div className={styles.side}>
        {controls}
        {swept === "alpha" && (
          <p className="note">
            {isMean && "α = 1 is plain links, and α = 0 is triangles alone. "}With known scores, see which α
            ranks best.
          </p>
        )}
      </div>
      {swept === "d" ? children : <AlphaRanks />}
    </>
  );
}
