import { Pin, PinOff } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { nodeOf } from "../../../graph/graph";
import { listed } from "../../../graph/words";
import { shortName } from "../../../picture/names";
import { pinnedRanks, pinRanks, unpinRanks } from "../../../state/commands/pin";
import { useDoc } from "../../../state/document/document";
import { resultOf, type Run } from "../../../study/history/run";
import { Button } from "../../kit/Button";
import styles from "./Ranks.module.css";

export function usePinnedRanks({ graph, settings: { scale } }: Run): Float64Array | undefined {
  const pinned = useDoc((doc) => doc.pinned);
  return useMemo(() => pinned && pinnedRanks(pinned, graph, scale), [pinned, graph, scale]);
}

export function PinButton({ run }: { readonly run: Run }): ReactNode {
  const isPinned = useDoc(({ pinned }) => pinned !== undefined);
  return (
    <Button
      small
      kind="quiet"
      className={styles.pin}
      icon={isPinned ? PinOff : Pin}
      title={
        isPinned ? "Forget the pinned ranks" : "Pin the final ranks, then edit, and see who gains and loses"
      }
      disabled={!isPinned && !resultOf(run)}
      onClick={isPinned ? unpinRanks : pinRanks}
    >
      {isPinned ? "Unpin" : "Pin"}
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
  ].filter(Boolean);
  return notes.length > 0 && <p className={`note ${styles.none}`}>{notes.join(" ")}</p>;
}
