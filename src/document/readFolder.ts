// The way in for a caller that can wait: what turns out to be a folder of pages is read too.
import { FolderOfPages } from "../formats/pages/folder";
import { leavesRowsOut } from "../formats/tables/rowFilter";
import type { ReadOptions } from "../formats/text/options";
import { InputError } from "../graph/errors";
import type { FileReading } from "./readFile";

/** A folder is read in one way only, so it has no choices. */
export type FolderReading = Omit<FileReading, "choices"> & { readonly choices?: undefined };

export async function orFolder<Read>(read: () => Read, options: ReadOptions): Promise<Read | FolderReading> {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FolderOfPages)) throw error;
    if (options.format || leavesRowsOut(options))
      throw new InputError("A folder of pages has no format to choose and no rows to leave out.");
    const { readWeb } = await import("../formats/pages/web");
    return { ...readWeb(error.files, options.onProgress), positions: new Map() };
  }
}
