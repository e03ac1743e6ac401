// From what a link says to the page of the folder that it means.
import { pathFrom } from "../archives/paths";
import { isMarkdown } from "./kinds";

const INDEXES = ["index.html", "index.htm", "index.md"];

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);

export class PageFinder {
  private readonly byPath: Map<string, number>;
  /** By file name in small letters, with its extension and without. */
  private readonly byName = new Map<string, number[]>();

  constructor(private readonly paths: readonly string[]) {
    this.byPath = new Map(paths.map((path, page) => [path, page]));
    paths.forEach((path, page) => {
      const name = path.slice(folderOf(path).length).toLowerCase();
      for (const key of [name, name.replace(/\.\w+$/, "")])
        if (!this.byName.get(key)?.push(page)) this.byName.set(key, [page]);
    });
  }

  /** `base` is the page's own `<base href>`. */
  atAddress(from: number, address: string, base = ""): number | undefined {
    const path = pathFrom(this.paths[from], address, base)?.normalize("NFC");
    if (path === undefined) return undefined;
    // A server sends "dir" on to "dir/".
    const folder = path === "" || path.endsWith("/") ? path : `${path}/`;
    return [path, ...INDEXES.map((index) => folder + index)]
      .map((each) => this.byPath.get(each))
      .find((page) => page !== undefined);
  }

  /** Of several files with the name: one in the folders that are named, then a note, a neighbour, the nearest to the top. */
  named(from: number, wikiName: string): number | undefined {
    if (wikiName === "") return from;
    const name = wikiName.normalize("NFC").toLowerCase();
    const folders = `/${folderOf(name).replace(/^(?:\.{0,2}\/)+/, "")}`;
    const distance = (page: number): number => {
      const path = this.paths[page];
      const misses = [
        !`/${folderOf(path).toLowerCase()}`.endsWith(folders),
        !isMarkdown(path),
        folderOf(path) !== folderOf(this.paths[from]),
      ];
      return misses.reduce((sum, miss) => 2 * sum + Number(miss), 0) * 1000 + path.split("/").length;
    };
    return this.byName
      .get(name.slice(folderOf(name).length))
      ?.reduce((best, page) => (distance(page) < distance(best) ? page : best));
  }
}
