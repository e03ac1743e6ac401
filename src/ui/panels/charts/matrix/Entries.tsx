import type { ReactNode } from "react";
import { HeatMap } from "./HeatMap";
import { MatrixTable, type MatrixProps } from "./MatrixTable";

/** Above this, the entries are a picture without numbers. */
const MOST_NUMBERED_NODES = 24;

export function Entries(props: MatrixProps): ReactNode {
  return props.graph.ids.length > MOST_NUMBERED_NODES ? <HeatMap {...props} /> : <MatrixTable {...props} />;
}
