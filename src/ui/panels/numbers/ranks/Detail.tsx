// What the table says of each row besides its rank: a column of the graph's, or a group's size.
import type { ReactNode } from "react";
import type { Graph } from "../../../../graph/graph";
import { formatCount } from "../../../../graph/words";
import { setView, useView } from "../../../../state/view/view";
import type { Run } from "../../../../study/history/run";

export interface RowDetail {
  readonly name: string;
  readonly textOf: (node: number) => string;
  /** The longest text, in letters. */
  readonly letters: number;
}

const MEASURED = 500;

export function useDetail({ graph, groups }: Run): RowDetail | undefined {
  const column = useView((view) => graph.columns?.find(({ name }) => name === view.column));
  const { name, values } = groups ? { name: "Pages", values: groups.sizes.map(formatCount) } : (column ?? {});
  if (name === undefined || !values) return undefined;
  const letters = Math.max(name.length, ...values.slice(0, MEASURED).map(({ length }) => length));
  return { name, textOf: (node) => values[node], letters };
}

export function ColumnChoice({ graph: { columns = [] } }: { readonly graph: Graph }): ReactNode {
  const shown = useView(({ column }) => columns.find(({ name }) => name === column)?.name ?? "");
  if (columns.length === 0) return null;
  return (
    <select
      aria-label="Column shown"
      value={shown}
      onChange={({ target }) => setView({ column: target.value })}
    >
      <option value="">No column</option>
      {columns.map(({ name }) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
}
