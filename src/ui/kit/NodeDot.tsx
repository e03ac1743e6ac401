import type { ReactNode } from "react";
import { useDrawn } from "../../state/drawn";
import { cssColour } from "../picture/palette";
import { cssVariables } from "./cssVariables";

export const useNodeColour = (id?: string): string =>
  useDrawn(({ colours }) => cssColour(id === undefined ? id : colours.get(id)));

/** Grey without an id. */
export function NodeDot({ id }: { readonly id?: string }): ReactNode {
  return <span className="dot" style={cssVariables({ colour: useNodeColour(id) })} />;
}
