import type { ComponentProps, ReactNode } from "react";
import { cssVariables } from "./cssVariables";

interface Props extends Omit<ComponentProps<"input">, "onChange"> {
  readonly value: number;
  readonly max: number;
  readonly onChange: (value: number) => void;
}

/** From 0 to `max`. */
export function Slider({ value, max, onChange, ...rest }: Props): ReactNode {
  return (
    <input
      type="range"
      min={0}
      max={max}
      value={value}
      style={cssVariables({ filled: max > 0 ? Math.min(1, value / max) : 0 })}
      onChange={({ target }) => onChange(target.valueAsNumber)}
      {...rest}
    />
  );
}
