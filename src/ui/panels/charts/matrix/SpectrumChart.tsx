import type { ReactNode } from "react";
import type { Size } from "../../../../graph/geometry";
import { formatRoughly } from "../../../../picture/numbers";
import { toDigits } from "../../../../rank/formatShare";
import type { Eigenvalue, Spectrum } from "../../../../study/matrices/spectrum";
import type { JobInput } from "../../../../worker/jobs";
import { useJob } from "../../../kit/useJob";
import { ChartFrame } from "../frame/ChartFrame";
import styles from "./Matrix.module.css";

const MOST_SPOKEN = 8;

const signed = (value: number): string => String(Number(toDigits(value, 3))).replace(/^-/, "−");

const write = ({ real, imaginary }: Eigenvalue): string =>
  imaginary === 0
    ? signed(real)
    : `${signed(real)} ${imaginary < 0 ? "−" : "+"} ${signed(Math.abs(imaginary))}i`;

/** The eigenvalues of G in the unit circle, and what they say about speed. */
export function SpectrumChart({ scene }: { readonly scene: JobInput<"findSpectrum"> }): ReactNode {
  const { result, error } = useJob("findSpectrum", scene);
  const largest = result?.eigenvalues.slice(0, MOST_SPOKEN).map(write) ?? [];
  return (
    <div className={styles.spectrum}>
      <ChartFrame title="Eigenvalues of G" description={`The largest eigenvalues: ${largest.join(", ")}.`}>
        {(size) => result && <Circle {...size} spectrum={result} />}
      </ChartFrame>
      <p className="note">{error ?? result?.verdict}</p>
    </div>
  );
}

function Circle({ width, height, spectrum }: Size & { readonly spectrum: Spectrum }): ReactNode {
  const { eigenvalues, deciding } = spectrum;
  const reach = Math.min(width / 2 - 18, height / 2 - 6);
  const unit = reach / Math.max(1, eigenvalues[0].size);
  const decider = eigenvalues.at(deciding);
  const dots = eigenvalues.map((value, place) => (
    <circle
      key={place}
      cx={value.real * unit}
      cy={-value.imaginary * unit}
      r={place === deciding ? 4.5 : eigenvalues.length > 30 ? 2 : 3}
      fill={place === deciding ? "var(--accent)" : "var(--ink)"}
      stroke="var(--panel)"
      strokeWidth={0.6}
    >
      <title>{`${write(value)}, of size ${formatRoughly(value.size)}`}</title>
    </circle>
  ));
  return (
    <svg width={width} height={height} fill="var(--muted)">
      <g transform={`translate(${width / 2} ${height / 2})`}>
        <circle r={unit} fill="var(--well)" stroke="var(--control-border)" />
        <path d={`M${-reach - 4} 0H${reach + 4}M0 ${-reach - 4}V${reach + 4}`} stroke="var(--soft-border)" />
        {decider && (
          <circle r={decider.size * unit} fill="none" stroke="var(--accent)" strokeDasharray="3 3" />
        )}
        <text x={unit + 5} y={13}>
          1
        </text>
        <text x={-unit - 3} y={13} textAnchor="end">
          −1
        </text>
        {dots.reverse()}
        {decider && (
          <text
            x={decider.real * unit}
            y={
              -decider.imaginary * unit +
              (Math.abs(decider.imaginary) * unit > reach - 20 ? Math.sign(decider.imaginary) * 12 + 4 : -8)
            }
            textAnchor="middle"
            fontWeight={600}
            fill="var(--accent)"
            stroke="var(--well)"
            strokeWidth={3}
            paintOrder="stroke"
          >
            {deciding === 0 ? "λ₁" : "λ₂"}
          </text>
        )}
      </g>
    </svg>
  );
}
