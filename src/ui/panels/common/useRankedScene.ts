import { useMemo, useState } from "react";
import { useDocState } from "../../../state/document/document";
import { useWalk } from "../../../state/lesson/place";
import { useRuns } from "../../../state/runs/runs";

/**
 * Stands for the document and stop that the runs belong to. A stop on the same graph has the runs of the stop before,
 * until its own come back: they are `outdated`, and a panel that says so in `data-outdated` fades.
 */
export function useRankedScene(): { scene: unknown; outdated: boolean } {
  const id = useDocState((state) => state.id);
  const place = useWalk((walking) => walking.place);
  const asked = useMemo(() => [id, place], [id, place]);
  const [scene, setScene] = useState(asked);
  const outdated = useRuns(({ stale }) => stale && scene !== asked);
  if (scene !== asked && !outdated) setScene(asked);
  return { scene, outdated };
}
