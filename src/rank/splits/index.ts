import type { Settings } from "../settings";
import { article } from "./article";
import { coCitation } from "./coCitation";
import { proportional } from "./proportional";
import { raw } from "./raw";
import type { Split } from "./split";
import { twoStep } from "./twoStep";
import { twoStepTable } from "./twoStepTable";

export const SPLITS: Record<Settings["split"], Split> = {
  proportional,
  raw,
  article,
  "two-step": twoStep,
  "two-step-table": twoStepTable,
  "co-citation": coCitation,
};
