// A lesson's claims, each of which takes a run.
export { checkClaims } from "../../study/claims/check";
