import { isPage } from "../../../formats/pages/kinds";
import { folderOf, type FolderSource } from "../../../state/commands/folders";

async function* filesIn(entry: FileSystemEntry): AsyncGenerator<{ path: string; file?: File }> {
  if (entry.isFile) {
    const path = entry.fullPath.slice(1);
    const file = isPage(path)
      ? await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))
      : undefined;
    return yield { path, file };
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A long listing comes in batches, and ends with an empty one.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return;
    for (const inner of batch) if (!inner.name.startsWith(".")) yield* filesIn(inner);
  }
}

/** Undefined where only files were dropped. The entries can be had only while the drop is being handled. */
export function droppedFolder({ items }: DataTransfer): (() => Promise<FolderSource>) | undefined {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return undefined;
  return async () => {
    const found = [];
    for (const entry of entries) for await (const each of filesIn(entry)) found.push(each);
    return folderOf(found);
  };
}
