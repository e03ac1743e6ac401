import { useMemo, type ReactNode } from "react";
import { create } from "zustand";
import { findExample } from "../../examples";
import { formatCount } from "../../graph/words";
import { MOST_MATRIX_NODES, type NamedMatrix } from "../../rank/study/matrices";
import type { PrintedMatrix } from "../../rank/study/printedTypes";
import { useDoc } from "../../state/document";
import { useCurrentRun } from "../../state/runs";
import { useJob } from "../kit/useJob";
import { HeatMap } from "./HeatMap";
import styles from "./Matrix.module.css";
import { MatrixTable } from "./MatrixTable";
import { Segments } from "../kit/Segments";
import { SpectrumChart } from "./SpectrumChart";
import { Terms } from "./Terms";
import { useProduct } from "./useProduct";

type Source = PrintedMatrix["source"];

/** Above this, the entries are a picture without numbers. */
const MOST_NUMBERED_NODES = 24;

/** The reader's choices last while other tabs are open. A layout is chosen for one example, or for none. */
const useChoices = create<{ symbol: NamedMatrix["symbol"]; source?: Source; example?: string }>(() => ({
  symbol: "G",
}));

/** As the example's article prints its matrices, or else as the step's formula has it. */
function usualSource(example?: string): Source {
  const tables = findExample(example ?? "")?.walk.stops.flatMap(({ printed }) => printed ?? []);
  return tables?.findLast((table) => table.kind === "matrix")?.source ?? "column";
}

export function MatrixTab(): ReactNode {
  const { graph, settings } = useCurrentRun();
  const example = useDoc((doc) => doc.example);
  const choices = useChoices();
  const count = graph.ids.length;
  const scene = useMemo(
    () => (count > 0 && count <= MOST_MATRIX_NODES ? { graph, settings } : undefined),
    [graph, settings, count],
  );
  const { input, result: chain, error } = useJob("writeMatrices", scene);
  const product = useProduct(input?.graph === graph ? chain : undefined);

  if (count > MOST_MATRIX_NODES) {
    return (
      <p className="note">
        Matrices are written out for up to {MOST_MATRIX_NODES} nodes. This graph has {formatCount(count)}, so
        each would have {formatCount(count ** 2)} entries. Select a node to see its terms of the step beside
        the graph.
      </p>
    );
  }
  if (!input || !chain) return <p className="note">{error}</p>;

  const { matrices } = chain;
  const matrix = matrices.find(({ symbol }) => symbol === choices.symbol) ?? matrices[matrices.length - 1];
  const source = (choices.example === example && choices.source) || usualSource(example);
  const shown = { graph: input.graph, matrix, byRow: source === "row" };
  const step = matrix.symbol === "G" ? product : undefined;
  return (
    <>
      <div className={styles.about}>
        <div className={styles.choices}>
          <Segments
            label="Matrix, from the links to G"
            options={matrices.map(({ symbol, name }) => [symbol, symbol, `${symbol}: ${name}`])}
            value={matrix.symbol}
            onChange={(symbol) => useChoices.setState({ symbol })}
          />
          <select
            aria-label="Layout of the matrix"
            value={source}
            onChange={({ target }) => useChoices.setState({ source: target.value as Source, example })}
          >
            <option value="column">Column per source</option>
            <option value="row">Row per source</option>
          </select>
        </div>
        <div className={styles.words} tabIndex={0} role="group" aria-label="About this matrix">
          <p className="note">
            <b>{matrix.name}.</b> {matrix.meaning}
          </p>
          {step && <Terms graph={graph} rows={matrix.rows} product={step} />}
        </div>
      </div>
      {input.graph.ids.length > MOST_NUMBERED_NODES ? (
        <HeatMap {...shown} />
      ) : (
        <MatrixTable {...shown} product={step} />
      )}
      <SpectrumChart scene={input} />
    </>
  );
}
