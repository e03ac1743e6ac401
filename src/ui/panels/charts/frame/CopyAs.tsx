import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { TABLE_FORMATS, type TableFormat } from "../../../../formats/writers/table";
import { copyText } from "../../../../state/commands/clipboard";
import { Button } from "../../../kit/Button";

interface Props {
  /** As in "LaTeX table". */
  readonly what: string;
  /** Absent while there is nothing to copy. */
  readonly write?: (format: TableFormat) => string;
}

/** A button for each format. */
export function CopyAs({ what, write }: Props): ReactNode {
  return Object.entries(TABLE_FORMATS).map(([format, { label }]) => (
    <Button
      key={format}
      icon={Copy}
      label={`Copy as ${label}`}
      small
      disabled={!write}
      // A byte-order mark belongs to a file, and would be pasted as part of the first cell.
      onClick={() =>
        write && void copyText(write(format as TableFormat).replace(/^\ufeff/, ""), `${label} ${what}`)
      }
    >
      {label}
    </Button>
  ));
}
