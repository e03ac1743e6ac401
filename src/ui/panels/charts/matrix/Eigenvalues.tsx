import type { ReactNode } from "react";
import type { Size } from "../../../../graph/geometry";
import { formatRoughly } from "../../../../picture/numbers";
import { toDigits } from "../../../../rank/formatShare";
import { MOST_MATRIX_NODES } from "../../../../study/matrices/matrices";
import type { Eigenvalue, Spectrum } from "../../../../study/matrices/spectrum";
import { useJob } from "../../../kit/useJob";
import { ChartFrame } from "../frame/ChartFrame";
import styles from "./Matrix.module.css";
import { useMatrixScene } from "./useMatrices";

const MOST_SPOKEN = 8;

const signed = (value: number): string => String(Number(toDigits(value, 3))).replace(/^-/, "−");

const write = ({ real, imaginary }: Eigenvalue): string =>
  imaginary === 0
    ? signed(real)
    : `${signed(real)} ${imaginary < 0 ? "−" : "+"} ${signed(Math.abs(imaginary))}i`;

/** The eigenvalues of G on the complex plane, and what they say about speed. */
export function Eigenvalues(): ReactNode {
  const scene = useMatrixScene();
  const { result, error } = useJob("findSpectrum", scene);
  if (!scene) return <p className="note">Eigenvalues are found for up to {MOST_MATRIX_NODES} nodes.</p>;
  const largest = result?.eigenvalues.slice(0, MOST_SPOKEN).map(write) ?? [];
  return (
    <div className={styles.spectrum}>
      <ChartFrame
        title="Eigenvalues of G, on the complex plane"
        description={`The largest eigenvalues: ${largest.join(", ")}.`}
      >
        {(size) => result && <Plane {...size} spectrum={result} />}
      </ChartFrame>
      <p className="note">{error ?? result?.verdict}</p>
    </div>
  );
}

const SUBSCRIPTS = "₁₂₃₄₅₆₇₈";
const LINE = 19;
const LIST_WIDTH = 150;

function Plane({ width, height, spectrum }: Size & { readonly spectrum: Spectrum }): ReactNode {
  const { eigenvalues, deciding } = spectrum;
  // The values are listed beside the plane wherever that leaves it nearly as large.
  const listWidth = width - LIST_WIDTH > Math.min(0.8 * height, 300) ? LIST_WIDTH : 0;
  const reach = Math.min((width - listWidth) / 2 - 36, height / 2 - 18);
  const unit = reach / Math.max(1, eigenvalues[0].size);
  const decider = eigenvalues.at(deciding);
  const colourOf = (place: number): string => (place === deciding ? "var(--accent)" : "var(--ink)");
  const listed = eigenvalues.slice(0, listWidth && Math.min(MOST_SPOKEN, Math.floor(height / LINE) - 1));
  const listTop = (-LINE * (listed.length - 1)) / 2;
  // Two names on one spot would hide each other.
  const named = [deciding, 1 - deciding].filter(
    (place) =>
      place < eigenvalues.length && (place === deciding || !isNear(eigenvalues[place], decider, 26 / unit)),
  );
  return (
    <svg width={width} height={height} fill="var(--muted)" fontSize={12}>
      <g transform={`translate(${(width - listWidth) / 2} ${height / 2})`}>
        <circle r={unit} fill="var(--well)" stroke="var(--control-border)" />
        <path
          d={`M${-reach - 14} 0H${reach + 32}M0 ${-reach - 16}V${reach + 14}`}
          stroke="var(--control-border)"
        />
        {decider && (
          <circle r={decider.size * unit} fill="none" stroke="var(--accent)" strokeDasharray="3 3" />
        )}
        <text x={reach + 33} y={-6} textAnchor="end">
          real
        </text>
        <text x={6} y={-reach - 6}>
          imaginary
        </text>
        <text x={unit + 4} y={17}>
          1
        </text>
        <g textAnchor="end">
          <text x={-unit - 3} y={17}>
            −1
          </text>
          <text x={-5} y={-unit - 5}>
            i
          </text>
          <text x={-5} y={unit + 14}>
            −i
          </text>
        </g>
        {eigenvalues
          .map((value, place) => (
            <circle
              key={place}
              cx={value.real * unit}
              cy={-value.imaginary * unit}
              r={place === deciding ? 6 : eigenvalues.length > 30 ? 2.5 : 4.5}
              fill={colourOf(place)}
              stroke="var(--panel)"
            >
              <title>{`${write(value)}, of size ${formatRoughly(value.size)}`}</title>
            </circle>
          ))
          .reverse()}
        {named.map((place) => {
          const [x, y] = [eigenvalues[place].real * unit, -eigenvalues[place].imaginary * unit];
          return (
            <text
              key={place}
              x={x + (x > unit / 2 ? -13 : 13)}
              y={y + (y < -unit / 2 ? 18 : -9)}
              textAnchor="middle"
              fontSize={14}
              fontWeight={600}
              fill={colourOf(place)}
              stroke="var(--well)"
              strokeWidth={3}
              paintOrder="stroke"
            >
              {`λ${SUBSCRIPTS[place]}`}
            </text>
          );
        })}
        {listed.map((value, place) => (
          <text
            key={place}
            x={reach + 48}
            y={listTop + LINE * place + 4}
            fontSize={13}
            fill={colourOf(place)}
          >
            {`λ${SUBSCRIPTS[place]} = ${write(value)}`}
          </text>
        ))}
      </g>
    </svg>
  );
}

const isNear = (a: Eigenvalue, b: Eigenvalue | undefined, distance: number): boolean =>
  b !== undefined && Math.hypot(a.real - b.real, a.imaginary - b.imaginary) < distance;
