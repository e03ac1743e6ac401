import type { ReactNode } from "react";
import { formatRank } from "../../../../picture/numbers";
import { chooseNode } from "../../../../state/document/settings";
import { useDrawn } from "../../../../state/runs/drawn";
import { prefersStillness } from "../../../../state/view/preferences";
import { point, useView } from "../../../../state/view/view";
import { cssColour } from "../../../kit/colours";
import { GroupedBars, type BarGroup, type BarSeries } from "../../../kit/plots/GroupedBars";
import { ChartFrame } from "./ChartFrame";

type NodeGroup = Omit<BarGroup, "colour">;

interface Props {
  readonly title: string;
  readonly series: readonly BarSeries[];
  readonly groups: readonly NodeGroup[];
  /** What the axis must hold, if not the values themselves. */
  readonly highest?: number;
}

/** A group for each node, in its colour, with a bar for each run or method. */
export function NodeBars({ title, series, groups, highest }: Props): ReactNode {
  const colours = useDrawn((drawn) => drawn.colours);
  const pointed = useView((view) => view.pointed);
  function write({ values }: NodeGroup, place: number): string {
    const value = values[place];
    return value === undefined ? (series[place].trouble ?? "–") : formatRank(value, 6);
  }
  const spoken = groups.map(
    (group) => `${group.label}: ${series.map((_, place) => write(group, place)).join(", ")}.`,
  );
  const description = `For ${series.map(({ name }) => name).join("; ")}. ${spoken.join(" ")}`;
  return (
    <ChartFrame title={title} description={description} grow={1.15}>
      {(size, fontSize) => (
        <GroupedBars
          {...{ size, fontSize, series, pointed, write }}
          groups={groups.map((group) => ({ ...group, colour: cssColour(colours.get(group.id)) }))}
          highest={highest ?? Math.max(0, ...groups.flatMap(({ values }) => values.map((each) => each ?? 0)))}
          yLabel="rank"
          animated={!prefersStillness()}
          onPoint={point}
          onChoose={chooseNode}
        />
      )}
    </ChartFrame>
  );
}
