export { Eigenvalues } from "./Eigenvalues";
export { MatrixAlone } from "./MatrixAlone";
