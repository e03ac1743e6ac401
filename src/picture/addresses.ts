// The ways to shorten a web address to at most `most` characters.
import { shortened } from "../graph/words";

export interface Address {
  readonly host: string;
  /** Without tracking keys or a last slash. */
  readonly path: string;
}

const ADDRESS = /^https?:\/\/(?:www\.)?([^/]+)(\/.*)?$/i;
/** Fewer letters of a path's end say nothing. */
const SHORTEST_END = 4;

export function addressOf(name: string): Address | undefined {
  const [, host, path = ""] = ADDRESS.exec(name) ?? [];
  return host ? { host, path: path.replace(/[?&]utm_[^&#]*/g, "").replace(/\/$/, "") } : undefined;
}

export const pageOf = ({ path }: Address): string => path.slice(path.lastIndexOf("/"));

/** Within a site, the end of the path says most. */
export function byPath(address: Address, most: number): string {
  const { host, path } = address;
  if (path === "" || host.length + path.length <= most) return shortened(host + path, most);
  if (path.length <= most) return path;
  const fitting = path.indexOf("/", path.length - most + 1);
  if (fitting >= 0) return `…${path.slice(fitting)}`;
  // Without a mark, a page's whole name would read as an address at the root.
  const page = pageOf(address);
  return page.length === most ? `…${page}` : shortened(page, most);
}

/** The host, and as much of the path's end as fits. */
export function byHost({ host, path }: Address, most: number): string {
  const room = most - host.length - 1;
  if (path === "" || path.length <= room + 1) return shortened(host + path, most);
  if (room < 0) return shortened(host, most);
  return `${host}…${room < SHORTEST_END ? "" : [...path].slice(-room).join("")}`;
}

/** For copies of one page: each by the first folder in which they differ, but for one that lies above the rest. */
export function byFolder(copies: readonly Address[], most: number): string[] {
  const folders = copies.map(({ host, path }) => (host + path).split("/").slice(0, -1));
  const depth = folders.reduce((least, { length }) => Math.min(least, length), Infinity);
  const isSingle = folders.filter(({ length }) => length === depth).length === 1;
  let parting = 0;
  while (parting < depth && folders.every((each) => each[parting] === folders[0][parting])) parting++;
  return copies.map((address, place) => {
    const { length, [parting]: folder } = folders[place];
    if (folder === undefined || (isSingle && length === depth)) return byPath(address, most);
    return shortened(`${folder}${parting < length - 1 ? "/…" : ""}${pageOf(address)}`, most).replace(
      "……",
      "…",
    );
  });
}
