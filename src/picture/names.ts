import { shortened } from "../graph/words";

/** A name that fits beside a node. Of a URL, the end of the path says most. */
export function shortName(name: string, most = 22): string {
  const url = /^https?:\/\/(?:www\.)?([^/]+)(\/.*)?$/i.exec(name);
  if (!url) return shortened(name.replace(/\s+/g, " "), most);
  const [, host, tracked = ""] = url;
  const path = tracked.replace(/[?&]utm_[^&#]*/g, "");
  if (path.length <= 1 || host.length + path.length <= most)
    return shortened(host + path.replace(/\/$/, ""), most);
  return shortened(path, most);
}
