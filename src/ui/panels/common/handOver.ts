import { offerToCopy } from "../../../state/commands/clipboard";
import { download } from "../../kit/download";

/** Downloads a file and, in a frame that may bar that, offers to copy it. */
export function handOver(name: string, content: BlobPart, type = "text/plain;charset=utf-8"): void {
  const file = content instanceof Blob ? content : new Blob([content], { type });
  if (!download(name, file)) offerToCopy(name, file);
}
