import * as react from "react/jsx-dev-runtime";
import { translatable } from "./pieces";

export const { Fragment } = react;

export const jsxDEV: typeof react.jsxDEV = (type, props, key, isStatic, ...rest) => {
  const safe = translatable(type, props as Record<string, unknown>);
  return react.jsxDEV(type, safe, key, isStatic && Array.isArray(safe.children), ...rest);
};
