import { PinOff } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { nodeOf } from "../../../../graph/graph";
import { listed } from "../../../../graph/words";
import { shortName } from "../../../../picture/names";
import { pinnedRanks, unpinRanks } from "../../../../state/commands/pin";
import { useDoc } from "../../../../state/document/document";
import type { Run } from "../../../../study/history/run";
import { Button } from "../../../kit/Button";
import styles from "./Ranks.module.css";

export function usePinnedRanks({ graph, settings: { scale } }: Run): Float64Array | undefined {
  const pinned = useDoc((doc) => doc.pinned);
  return useMemo(() => pinned && pinnedRanks(pinned, graph, scale), [pinned, graph, scale]);
}

export function UnpinButton(): ReactNode {
  return (
    <Button
      small
      kind="quiet"
      className={styles.pin}
      icon={PinOff}
      title="Forget the pinned ranks"
      onClick={unpinRanks}
    >
      Unpin
    </Button>
  );
}

export function PinNotes({ run: { graph, settings } }: { readonly run: Run }): ReactNode {
  const pinned = useDoc((doc) => doc.pinned);
  const gone = useMemo(
    () => [...(pinned?.keys() ?? [])].filter((id) => nodeOf(graph, id) < 0).map((id) => shortName(id)),
    [pinned, graph],
  );
  const notes = [
    gone.length > 0 && `Deleted since the pin: ${listed(gone, "and", 4)}.`,
    pinned && settings.scale === "n" && "The pinned ranks are multiplied by N too.",
    pinned && settings.scale === "max" && "The pinned ranks are divided by their largest too.",
  ].filter(Boolean);
  return notes.length > 0 && <p className={`note ${styles.none}`}>{notes.join(" ")}</p>;
}
