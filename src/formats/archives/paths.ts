/** Stands for the top of the folder, so that `URL` resolves addresses as a browser does. It is never contacted. */
const TOP = "https://folder.invalid/";

/** A % that starts no escape stands for itself. */
const unescaped = (path: string): string =>
  path.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    new TextDecoder().decode(Uint8Array.from(escapes.split("%").slice(1), (byte) => parseInt(byte, 16))),
  );

/** The path that an address leads to from a file; undefined if it leaves the folder. */
export function pathFrom(file: string, address: string, base = ""): string | undefined {
  try {
    const url = new URL(address, new URL(base, TOP + file.split("/").map(encodeURIComponent).join("/")));
    return url.href.startsWith(TOP) ? unescaped(url.pathname).slice(1) : undefined;
  } catch {
    return undefined;
  }
}
