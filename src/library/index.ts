// The package's export. See docs/library.md.
export { InputError, type InputErrorCode } from "../graph/errors";
export { pagerank, steps } from "./pagerank";
export { readGraph } from "./readGraph";
export type * from "./types";
