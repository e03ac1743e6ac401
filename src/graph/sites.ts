// Names that are web addresses, and the site that most of them are on.
import type { Graph } from "./graph";

const ADDRESS = /^(?:[a-z][a-z\d+.-]*:)?\/\/(?:[^/?#@]*@)?([^/?#]*)([^?#]*)/i;

/** The host in small letters, and the path without query or fragment. Undefined for a name that is no address. */
export function splitAddress(name: string): { host: string; path: string } | undefined {
  const [, host, path] = ADDRESS.exec(name) ?? [];
  return host === undefined ? undefined : { host: host.toLowerCase(), path };
}

export const hostOf = (name: string): string | undefined => splitAddress(name)?.host;

/** On a tie, the first. Undefined where no name is an address. */
export function commonestHost(names: Iterable<string>): string | undefined {
  const counts = new Map<string, number>();
  for (const name of names) {
    const host = hostOf(name);
    if (host !== undefined) counts.set(host, (counts.get(host) ?? 0) + 1);
  }
  let [commonest, most]: [string | undefined, number] = [undefined, 0];
  for (const [host, count] of counts) if (count > most) [commonest, most] = [host, count];
  return commonest;
}

/** Each node's address or path. Where a file numbers its nodes, those are their labels. */
export const pathsOf = ({ ids, labels }: Graph): readonly string[] =>
  labels && !ids.some((id) => id.includes("/")) ? labels : ids;

/** The host that most nodes are on, and each node's own. A name that is no address is a page of the home site. */
export function sitesOf(graph: Graph): { home?: string; hosts: (string | undefined)[] } {
  const paths = pathsOf(graph);
  const home = commonestHost(paths);
  return { home, hosts: paths.map((path) => hostOf(path) ?? home) };
}
