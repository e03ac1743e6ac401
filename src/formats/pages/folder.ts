// The pages of a folder, and what each is called. The parsers are not needed to tell.
import { InputError } from "../../graph/errors";
import { isHidden, type UnpackedFile } from "../archives/unpack";
import { isPage } from "./kinds";

/** Thrown by a reader that cannot wait for the parsers, to a caller that can. */
export class FolderOfPages extends InputError {
  constructor(readonly files: readonly UnpackedFile[]) {
    super("This is a folder of pages, which the page and the command can read.");
  }
}

/** In the order of their paths, which start below the one folder that holds everything. */
export function pagesOf(files: readonly UnpackedFile[]): Required<UnpackedFile>[] {
  const shown = files
    .map(({ name = "", content }) => ({ name: name.replaceAll("\\", "/").normalize("NFC"), content }))
    .filter((file) => !isHidden(file));
  const top = shown.reduce(
    (folder, { name }) => {
      while (!name.startsWith(folder)) folder = folder.replace(/[^/]*\/$/, "");
      return folder;
    },
    shown[0]?.name.replace(/[^/]*$/, "") ?? "",
  );
  return shown
    .filter(({ name }) => isPage(name))
    .map(({ name, content }) => ({ name: name.slice(top.length), content }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
