import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { isPage } from "../formats/pages/kinds";
import type { NamedFile } from "../formats/read";
import { checkSize, refusalToRead } from "./input";

export function isFolder(path: string): boolean {
  try {
    return path !== "-" && statSync(path).isDirectory();
  } catch {
    // Reading it as a file will say why.
    return false;
  }
}

/** Every file by its path in the folder, with content only for the pages. Symbolic links and hidden files are passed over. */
export function readFolder(top: string): NamedFile[] {
  const files: NamedFile[] = [];
  const folders = [""];
  let [size, blamed] = [0, top];
  try {
    for (const folder of folders)
      for (const entry of readdirSync((blamed = join(top, folder)), { withFileTypes: true })) {
        const name = folder + entry.name;
        if (entry.name.startsWith(".")) continue;
        if (entry.isDirectory()) folders.push(`${name}/`);
        if (!entry.isFile()) continue;
        blamed = top;
        if (isPage(name)) checkSize((size += statSync(join(top, name)).size));
        files.push({ name, content: isPage(name) ? readFileSync((blamed = join(top, name))) : "" });
      }
  } catch (error) {
    throw refusalToRead(blamed, error);
  }
  return files;
}
