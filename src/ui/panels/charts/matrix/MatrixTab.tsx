import { type ReactNode } from "react";
import { create } from "zustand";
import type { TableFormat } from "../../../../formats/writers/table";
import { writeMatrix } from "../../../../formats/writers/workings";
import { labelOf } from "../../../../graph/graph";
import { formatCount } from "../../../../graph/words";
import { useDoc } from "../../../../state/document/document";
import { useCurrentRun } from "../../../../state/runs/runs";
import { useView } from "../../../../state/view/view";
import { MOST_MATRIX_NODES, type NamedMatrix } from "../../../../study/matrices/matrices";
import { Button } from "../../../kit/Button";
import { Scroller } from "../../../kit/Scroller";
import { Segments } from "../../../kit/Segments";
import { currentNameIn, useRunViews } from "../../common/runs/useRunViews";
import { CopyAs } from "../frame/CopyAs";
import { Eigenvalues } from "./Eigenvalues";
import { Entries } from "./Entries";
import styles from "./Matrix.module.css";
import { Terms } from "./Terms";
import { useExactMatrix, useMatrices, usualSource, type MatrixSource } from "./useMatrices";
import { useProduct } from "./useProduct";

interface MatrixChoices {
  readonly symbol: NamedMatrix["symbol"] | "λ";
  readonly inFractions: boolean;
  readonly source?: MatrixSource;
  readonly example?: string;
}

/** The reader's choices last while other tabs are open. A layout is chosen for one example, or for none. */
const useChoices = create<MatrixChoices>(() => ({ symbol: "G", inFractions: false }));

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
  const matrix = chain?.matrices.find(({ symbol }) => symbol === choices.symbol) ?? chain?.matrices.at(-1);
  const exact = useExactMatrix(choices.inFractions ? matrix?.symbol : undefined);

  if (count > MOST_MATRIX_NODES) {
    return (
      <p className="note">
        Matrices are written out for up to {MOST_MATRIX_NODES} nodes. This graph has {formatCount(count)}, so
        each would have {formatCount(count ** 2)} entries. Select a node to see its terms of the step beside
        the graph.
      </p>
    );
  }
  if (!input || !chain || !matrix) return <p className="note">{error}</p>;

  const { matrices } = chain;
  const source = (choices.example === example && choices.source) || usualSource(example);
  const isExact = exact.input?.graph === input.graph && exact.input.symbol === matrix.symbol;
  const fractions = isExact ? exact.result : undefined;
  const shown = { graph: input.graph, matrix, byRow: source === "row", fractions };
  const write = (format: TableFormat): string => {
    const names = input.graph.ids.map((_, node) => labelOf(input.graph, node));
    const rows = fractions?.map((row) => row.map((fraction) => ({ fraction }))) ?? matrix.rows;
    return writeMatrix({ symbol: matrix.symbol, names, rows, byRow: shown.byRow }, format);
  };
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
        {!isSpectrum && (
          <div className={styles.about}>
            <Scroller className={styles.words} label="About this matrix">
              {step && !hidden && <Terms graph={graph} rows={matrix.rows} product={step} />}
              <p className="note">
                <b>
                  {matrix.name}
                  {whose && (
                    <>
                      , for <bdi>“{whose}”</bdi>
                    </>
                  )}
                  .
                </b>{" "}
                {matrix.meaning} {step?.caveat}{" "}
                {step && !hasSelection && "Select a node to light up its terms."}
              </p>
            </Scroller>
          </div>
        )}
        <div className={styles.shown}>
          {isSpectrum ? <Eigenvalues /> : <Entries {...shown} product={step} />}
        </div>
        <div className={styles.taking}>
          <Button
            small
            title="Write the entries as exact fractions"
            aria-pressed={choices.inFractions}
            onClick={() => useChoices.setState({ inFractions: !choices.inFractions })}
          >
            Fractions
          </Button>
          <CopyAs what="matrix" write={exact.busy ? undefined : write} />
          {exact.error && (
            <p className="note" aria-live="polite">
              {exact.error}
            </p>
          )}
        </div>
      </div>
    </div>
  );
}
