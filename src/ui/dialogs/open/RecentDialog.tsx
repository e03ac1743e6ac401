import { Trash2 } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { isDocRecord, isNewer, type Listing } from "../../../document/record";
import { counted } from "../../../graph/words";
import { homeOf } from "../../../state/document/homes";
import { ports } from "../../../state/ports";
import { removeStored, saveNow, TROUBLES, useSaving } from "../../../state/storage/autosave";
import { openStored } from "../../../state/storage/restore";
import { isWork, MOST_LOOKED_AT } from "../../../state/storage/save";
import { reportFailure } from "../../../state/view/messages";
import { openDialog } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import { Dialog } from "../Dialog";
import styles from "./RecentDialog.module.css";

const listRecords = (): Promise<Listing[]> => ports.storage.documents.list();

function when(time: number): string {
  const today = new Date(time).toDateString() === new Date().toDateString();
  const clock = new Date(time).toLocaleString("en-GB", { timeStyle: "short" });
  return `${today ? "Today" : new Date(time).toLocaleString("en-GB", { dateStyle: "medium" })}, ${clock}`;
}

function sizeOf(record: Listing): string {
  if (isDocRecord(record)) return `${counted(record.nodes, "node")}, ${counted(record.links, "link")}`;
  return isNewer(record) ? "Saved by a newer PageRank Explorer" : "Damaged";
}

function namesIn(record: Listing): string | undefined {
  if (!isDocRecord(record) || !record.names) return undefined;
  return record.names.join(", ") + (record.names.length < record.nodes ? "…" : "");
}

export function RecentDialog(): ReactNode {
  const [records, setRecords] = useState<Listing[]>();
  const { trouble, pending } = useSaving();
  useEffect(() => void saveNow(), []);
  useEffect(() => void listRecords().then(setRecords, () => setRecords([])), [pending]);

  const remove = (key: string): void =>
    void removeStored(key).then(listRecords).then(setRecords, reportFailure);
  const groups = [
    { heading: "Your work", members: records?.filter(isWork) ?? [] },
    { heading: "Looked at", members: records?.filter((record) => !isWork(record)) ?? [] },
  ].filter(({ members }) => members.length > 0);

  return (
    <Dialog title="Recent documents">
      {groups.map(({ heading, members }) => (
        <section key={heading} className={styles.group}>
          <h3 className="heading">{heading}</h3>
          <ul>
            {members.map((record) => (
              <Row key={record.key} record={record} remove={() => remove(record.key)} />
            ))}
          </ul>
        </section>
      ))}
      <p className={trouble ? "trouble" : "note"}>
        {trouble
          ? `${TROUBLES[trouble]} To keep your work, ${trouble === "full" ? "remove what you no longer need, " : ""}copy its link or export the document.`
          : `This browser keeps all that you drew, pasted or edited until you remove it, and the last ${MOST_LOOKED_AT} graphs that you only looked at. Nothing leaves this device. Safari clears a site's storage after a week without a visit, so export what matters.`}
      </p>
    </Dialog>
  );
}

function Row({ record, remove }: { readonly record: Listing; readonly remove: () => void }): ReactNode {
  const [asking, setAsking] = useState(false);
  const isOpen = record.key === homeOf().key;
  const names = namesIn(record);
  function open(): void {
    openDialog();
    if (!isOpen) void openStored(record);
  }

  return (
    <li className={styles.row}>
      <button type="button" className={styles.open} onClick={open}>
        <b className="clipped">{record.title}</b>
        <span className="note">{isOpen ? "Open now" : when(record.savedAt)}</span>
        <span className="note clipped">
          {sizeOf(record)}
          {names && <span translate="no">{`: ${names}`}</span>}
        </span>
      </button>
      <Button
        icon={Trash2}
        label={`Remove${asking ? " for good:" : ""} ${record.title}`}
        kind={asking ? "primary" : "quiet"}
        disabled={isNewer(record)}
        onClick={asking || !isWork(record) ? remove : () => setAsking(true)}
        onBlur={() => setAsking(false)}
      >
        {asking && "Remove for good"}
      </Button>
    </li>
  );
}
