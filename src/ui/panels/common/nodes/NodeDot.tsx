import type { ReactNode } from "react";
import { useDrawn } from "../../../../state/runs/drawn";
import { cssColour } from "../../../kit/colours";
import { cssVariables } from "../../../kit/cssVariables";

export const useNodeColour = (id?: string): string =>
  useDrawn(({ colours }) => (id === undefined ? "var(--node-grey)" : cssColour(colours.get(id))));

/** Grey without an id. */
export function NodeDot({ id }: { readonly id?: string }): ReactNode {
  return <span className="dot" style={cssVariables({ colour: useNodeColour(id) })} />;
}
