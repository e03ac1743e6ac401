// Whether an archive, or several files at once, is a folder of pages, or a graph file with some pages beside it.
import { InputError } from "../../graph/errors";
import { linkCount } from "../../graph/graph";
import { ABOUT_DATA, isHidden, MOST_ENTRIES, type UnpackedFile } from "../archives/unpack";
import { isPage } from "../pages/kinds";
import { decode } from "../text/decode";
import { isConvincing } from "./parts";
import { readDecoded } from "./reading";

const GRAPH_FILE =
  /\.(?:gml|gexf|graphml|net|paj|mtx|dot|gv|edges|edgelist|adjlist|cyjs|sif|cites|xlsx|pagerank\.json)(?:\.gz)?$|\.[ct]sv\.gz$/i;
const TABLE = /\.[ct]sv$/i;
/** A site has these too, so only their content can tell. */
const PERHAPS_GRAPH = /\.(?:json|txt|xml|dat|mmd)$|(?:^|\/)[^./]+$/i;
const OF_A_SITE =
  /(?:^|\/)(?:robots|humans|sitemap|search|manifest|package|_redirects|_headers|makefile)[^/]*$/i;

export function isWeb(files: readonly UnpackedFile[]): boolean {
  const shown = files.filter((file) => !isHidden(file));
  const names = shown.map(({ name = "" }) => name);
  const pages = names.filter(isPage);
  // One page on its own may be a lesson, a diagram or a saved page.
  if (pages.length < 2 || pages.every((name) => ABOUT_DATA.test(name))) return false;
  if (names.some((name) => GRAPH_FILE.test(name))) return false;
  return !shown
    .filter(({ name = "" }) => TABLE.test(name) || PERHAPS_GRAPH.test(name))
    .filter(({ name = "" }) => !OF_A_SITE.test(name) && !ABOUT_DATA.test(name))
    .slice(0, MOST_ENTRIES)
    .some(holdsLinks);
}

function holdsLinks({ name = "", content }: UnpackedFile): boolean {
  const bytes = content();
  try {
    const reading = readDecoded(decode(bytes), { fileName: name });
    return isConvincing(reading) || (TABLE.test(name) && !reading.doubt && linkCount(reading.graph) > 0);
  } catch (error) {
    // A table with a faulty row is better refused than passed over.
    if (error instanceof InputError) return TABLE.test(name) && error.line !== undefined;
    throw error;
  }
}
