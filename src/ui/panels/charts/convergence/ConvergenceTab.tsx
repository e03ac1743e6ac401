import type { ReactNode } from "react";
import { ChangeChart } from "./ChangeChart";
import { RankChart } from "./RankChart";

export function ConvergenceTab(): ReactNode {
  return (
    <>
      <RankChart />
      <ChangeChart />
    </>
  );
}
