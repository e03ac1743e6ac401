const LONGEST_STEM = 60;

const slug = (text: string): string =>
  (text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [])
    .join("-")
    .slice(0, LONGEST_STEM)
    .replace(/\p{Cs}$/u, "");

/** "my-links-ranks.csv", from the title "My links.txt", "ranks" and ".csv". */
export function fileName(title: string, what: string, extension: string): string {
  const stem = slug(title.replace(/\.[a-z]\w{1,7}$/i, "")) || "graph";
  return [stem, slug(what)].filter(Boolean).join("-") + extension;
}
