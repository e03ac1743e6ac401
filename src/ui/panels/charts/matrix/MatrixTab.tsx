import { type ReactNode } from "react";
import { create } from "zustand";
import { formatCount } from "../../../../graph/words";
import { useDoc } from "../../../../state/document/document";
import { useCurrentRun } from "../../../../state/runs/runs";
import { useView } from "../../../../state/view/view";
import { MOST_MATRIX_NODES, type NamedMatrix } from "../../../../study/matrices/matrices";
import { Scroller } from "../../../kit/Scroller";
import { Segments } from "../../../kit/Segments";
import { currentNameIn, useRunViews } from "../../common/runs/useRunViews";
import { Eigenvalues } from "./Eigenvalues";
import { Entries } from "./Entries";
import styles from "./Matrix.module.css";
import { Terms } from "./Terms";
import { useMatrices, usualSource, type MatrixSource } from "./useMatrices";
import { useProduct } from "./useProduct";

/** The reader's choices last while other tabs are open. A layout is chosen for one example, or for none. */
const useChoices = create<{ symbol: NamedMatrix["symbol"] | "λ"; source?: MatrixSource; example?: string }>(
  () => ({
    symbol: "G",
  }),
);

export function MatrixTab(): ReactNode {
  const { graph } = useCurrentRun();
  const example = useDoc((doc) => doc.example);
  const choices = useChoices();
  const hasSelection = useView(({ selection }) => selection.nodes.length > 0);
  const hidden = useView((view) => view.numbersHidden);
  const whose = currentNameIn(useRunViews());
  const count = graph.ids.length;
  const { input, result: chain, error } = useMatrices();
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
  const isSpectrum = choices.symbol === "λ";
  return (
    <div className={styles.tab}>
      <div className={styles.parts} data-spectrum={isSpectrum}>
        <div className={styles.choices}>
          <Segments
            label="Matrix, from the links to G"
            options={[
              ...matrices.map(({ symbol, name }) => [symbol, symbol, `${symbol}: ${name}`] as const),
              ["λ", "λ", "λ: Eigenvalues"],
            ]}
            value={isSpectrum ? "λ" : matrix.symbol}
            onChange={(symbol) => useChoices.setState({ symbol })}
          />
          <div className={styles.layout}>
            <Segments
              label="Layout of the matrix"
              options={[
                ["column", "Column", "Column per source"],
                ["row", "Row", "Row per source"],
              ]}
              value={source}
              onChange={(chosen) => useChoices.setState({ source: chosen, example })}
            />
            <span className="note">per source</span>
          </div>
        </div>
        <div className={styles.shown}>
          {isSpectrum ? <Eigenvalues /> : <Entries {...shown} product={step} />}
        </div>
        {!isSpectrum && (
          <div className={styles.about}>
            <Scroller className={styles.words} label="About this matrix">
              {step && !hidden && <Terms graph={graph} rows={matrix.rows} product={step} />}
              <p className="note">
                <b>{whose ? `${matrix.name}, for “${whose}”` : matrix.name}.</b> {matrix.meaning}{" "}
                {step?.caveat} {step && !hasSelection && "Select a node to light up its terms."}
              </p>
            </Scroller>
          </div>
        )}
      </div>
    </div>
  );
}
