import * as react from "react/jsx-runtime";
import { translatable } from "./pieces";

export const { Fragment } = react;

export const jsx: typeof react.jsx = (type, props, key) =>
  react.jsx(type, translatable(type, props as Record<string, unknown>), key);

/** The two differ only in the checks that React makes during development. */
export const jsxs = jsx;
