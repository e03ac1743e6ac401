// A folder that was dropped or chosen, as far as it needs to be read.
import { isPage } from "../../formats/pages/kinds";
import { checkSize } from "../../formats/text/decode";

export interface FolderSource {
  readonly name: string;
  /** By their paths in it. Only a page's content matters. */
  readonly files: readonly { readonly name: string; readonly content: Blob | "" }[];
}

/** Each path starts with the name of a folder that was given. */
export function folderOf(found: readonly { readonly path: string; readonly file?: Blob }[]): FolderSource {
  const tops = new Set(found.map(({ path }) => path.split("/")[0]));
  const [name = "the folder"] = tops.size === 1 ? tops : [];
  return {
    name,
    files: found.map(({ path, file }) => ({
      name: tops.size === 1 ? path.slice(name.length + 1) : path,
      content: file && isPage(path) ? file : "",
    })),
  };
}

export const checkFolderSize = ({ files }: FolderSource): void =>
  checkSize(files.reduce((size, { content }) => size + (content ? content.size : 0), 0));
