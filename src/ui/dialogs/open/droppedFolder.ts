import { isPage } from "../../../formats/pages/kinds";
import { folderOf, type FolderSource } from "../../../state/commands/folders";

/** Chromium lists no entries for a page that is opened from disk, and only Chromium has handles. */
type Dropped = FileSystemHandle | FileSystemEntry;

type ItemWithHandle = DataTransferItem & { getAsFileSystemHandle?: () => Promise<FileSystemHandle | null> };

const isFile = (item: Dropped): boolean => ("kind" in item ? item.kind === "file" : item.isFile);

const fileOf = (item: Dropped): Promise<File> =>
  "kind" in item
    ? (item as FileSystemFileHandle).getFile()
    : new Promise((resolve, reject) => (item as FileSystemFileEntry).file(resolve, reject));

async function* itemsIn(folder: Dropped): AsyncGenerator<Dropped> {
  if ("kind" in folder)
    return yield* (folder as FileSystemHandle & { values(): AsyncIterable<FileSystemHandle> }).values();
  const reader = (folder as FileSystemDirectoryEntry).createReader();
  // A long listing comes in batches, and ends with an empty one.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return;
    yield* batch;
  }
}

async function* filesIn(item: Dropped, path: string): AsyncGenerator<{ path: string; file?: File }> {
  if (isFile(item)) return yield { path, file: isPage(path) ? await fileOf(item) : undefined };
  for await (const inner of itemsIn(item))
    if (!inner.name.startsWith(".")) yield* filesIn(inner, `${path}/${inner.name}`);
}

/** Undefined where only files were dropped. The items can be had only while the drop is being handled. */
export function droppedFolder(data: DataTransfer): (() => Promise<FolderSource>) | undefined {
  const items: ItemWithHandle[] = [...data.items];
  const entries = items.map((item) => item.webkitGetAsEntry());
  if (!entries.some((entry) => entry?.isDirectory)) return undefined;
  const handles = items.map((item) => item.getAsFileSystemHandle?.().catch(() => null));
  return async () => {
    const found = [];
    for (const [at, entry] of entries.entries()) {
      const item = (await handles[at]) ?? entry;
      if (item) for await (const each of filesIn(item, item.name)) found.push(each);
    }
    return folderOf(found);
  };
}
