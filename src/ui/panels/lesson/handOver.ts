import { offerToCopy } from "../../../state/commands/clipboard";
import { download } from "../../kit/download";

/** Downloads a text file or, in a frame that may bar that, offers to copy it. */
export function handOver(name: string, text: string, mimeType?: string): void {
  if (!download(name, text, mimeType)) offerToCopy(name, new Blob([text]));
}
