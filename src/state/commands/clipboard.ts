import { showError, showNotice } from "../view/messages";

/** `what` names it in the notice: "Link". */
export async function copyText(text: string, what: string, details?: readonly string[]): Promise<void> {
  const copied = await navigator.clipboard?.writeText(text).then(
    () => true,
    () => false,
  );
  if (copied || copyBySelecting(text)) showNotice({ text: `${what} copied.`, details, brief: !details });
  else
    showError({
      text: "The browser would not let the page copy. Select the text and copy it by hand.",
      details: [text],
    });
}

/** The clipboard's API is missing on plain http, which is how a room opens a lecturer's laptop. */
function copyBySelecting(text: string): boolean {
  const focused = document.activeElement;
  const field = Object.assign(document.createElement("textarea"), { value: text, className: "spoken" });
  (document.querySelector("dialog[open]") ?? document.body).append(field);
  field.select();
  const copied = document.execCommand("copy");
  field.remove();
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  return copied;
}

/** For a download that a frame may have barred. */
export function offerToCopy(fileName: string, content: Blob): void {
  const copy = async (): Promise<void> => copyText(await content.text(), fileName);
  showNotice({
    text: `If ${fileName} was not saved, this frame bars downloads.`,
    details: ["Open the page in a tab of its own to save it."],
    action: content.type === "image/png" ? undefined : { label: "Copy its text", run: () => void copy() },
  });
}
