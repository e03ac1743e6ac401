import { ports } from "../ports";
import { showError, showNotice } from "../view/messages";

/** Whether it was copied; a notice or an error says so too. `what` names it there: "Link". */
export async function copyText(text: string, what: string, details?: readonly string[]): Promise<boolean> {
  showNotice();
  const copied = await ports.page.copy(text);
  if (copied) showNotice({ text: `${what} copied.`, details, brief: !details });
  else
    showError({
      text: "The browser would not let the page copy. Select the text and copy it by hand.",
      details: [text],
    });
  return copied;
}

/** For a download that a frame may have barred. */
export function offerToCopy(fileName: string, content: Blob): void {
  const copy = async (): Promise<boolean> => copyText(await content.text(), fileName);
  showNotice({
    text: `If ${fileName} was not saved, this frame bars downloads.`,
    details: ["Open the page in a tab of its own to save it."],
    action: content.type === "image/png" ? undefined : { label: "Copy its text", run: () => void copy() },
  });
}
