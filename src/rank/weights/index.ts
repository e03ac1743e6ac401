import type { Settings } from "../settings";
import { equal } from "./equal";
import { given } from "./given";
import { inOut } from "./inOut";
import { motif } from "./motif";
import { popularity } from "./popularity";
import type { Weighting } from "./weighting";

export const WEIGHTINGS: Record<Settings["weights"], Weighting> = {
  given,
  equal,
  popularity,
  "in-out": inOut,
  motif,
};
