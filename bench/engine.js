// What the benchmark uses of src/.
export { readGraph } from "../src/formats/read";
export { LinkList } from "../src/graph/links";
export { seededRandom } from "../src/graph/random";
export { buildModel } from "../src/rank/model";
export { resolveSettings } from "../src/rank/resolve";
export { solve } from "../src/rank/run";
export { writeArrows } from "../src/formats/grammars/arrowText";
export { generateGraph } from "../src/graph/generators";
export { sweepDamping } from "../src/study/sweep/sweep";
export { VARIANTS } from "../src/rank/variants";
export { InputError } from "../src/graph/errors";
