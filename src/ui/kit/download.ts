/** The browser reads the address after the click has returned, so it must outlive the call. */
const ADDRESS_LIFETIME_MS = 60_000;

/**
 * Hands a file to the browser, which saves it with the user's downloads. False in a frame, whose sandbox may bar
 * downloads without a word to the page.
 */
export function download(fileName: string, file: Blob): boolean {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), ADDRESS_LIFETIME_MS);
  return window === window.top;
}
