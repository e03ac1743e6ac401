// What each part of a short text was taken as, for showing it to the user.
import type { Reading } from "./reading";

/** With neither field, it is the frame round the names, or a weight. */
export interface TextPart {
  readonly text: string;
  readonly node?: number;
  readonly skipped?: boolean;
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

export function accountOf({ text = "", graph: { ids }, skipped = [], choices }: Reading): TextPart[] {
  // A reader sees the text without its markup, so that may lie between the words.
  const loosely = (part: string): string =>
    (part.match(/[\p{L}\p{N}]+|\S/gu) ?? []).map(escaped).join("[\\s*`$]*");
  const longestFirst = (parts: readonly string[]): string[] => parts.toSorted((a, b) => b.length - a.length);
  const comment = choices.way?.startsWith("code") ? ["(?:#|//|%) .*"] : [];
  const passed = [...longestFirst(skipped).map(loosely), ...comment].filter(Boolean).join("|") || "(?!)";
  const names = longestFirst(ids).map(escaped).join("|");
  const letter = String.raw`[\p{Lu}\p{Ll}\d_]`;
  const pattern = new RegExp(`(${passed})|(?<!${letter}|\\d[./])(${names})(?!${letter}|[./]\\d)`, "u");
  return text
    .replace(/\r\n?/g, "\n")
    .split(pattern)
    .flatMap((piece: string | undefined, at) =>
      piece
        ? { text: piece, skipped: at % 3 === 1, node: at % 3 === 2 ? ids.indexOf(piece) : undefined }
        : [],
    );
}
