/** Only workers have it, so the page's types leave it out. */
declare const FileReaderSync: new () => { readAsArrayBuffer(file: Blob): ArrayBuffer };

/** On the page's own thread it has been read already. Undefined where what the blob stands for is no longer there. */
export function bytesOf(blob: Blob | Uint8Array): Uint8Array | undefined {
  if (blob instanceof Uint8Array) return blob;
  try {
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob));
  } catch {
    return undefined;
  }
}
