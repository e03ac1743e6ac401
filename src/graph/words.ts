/** Without `Intl`, which is slow to load while the page opens. */
export const formatCount = (count: number): string =>
  String(count).replace(/(?<!\.\d*)\B(?=(\d{3})+(?!\d))/g, ",");

/** "1 link", "57,544 links". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** "A, B and C"; past `most` items, "A, B and 5 more". */
export function listed(items: readonly string[], joiner: "and" | "or" = "and", most = Infinity): string {
  const shown =
    items.length > most
      ? [...items.slice(0, most - 1), `${formatCount(items.length - most + 1)} more`]
      : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${joiner} ${shown.at(-1)}`;
}

/** Cuts long text in the middle, since URLs differ at their ends. */
export function shortened(text: string, most = 60): string {
  if (text.length <= most) return text;
  const letters = [...text];
  const head = Math.floor((most - 1) / 2);
  return letters.length <= most
    ? text
    : `${letters.slice(0, head).join("")}…${letters.slice(head + 1 - most).join("")}`;
}

/** Names that someone typed, in quotes and cut short, to be listed in a message. */
export const inQuotes = (names: readonly string[]): string[] =>
  names.map((name) => `"${shortened(name, 30)}"`);

/** Writes as escapes the characters that would act on a terminal, or hide or reorder text. */
export const printable = (text: string): string =>
  text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069\ufeff]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
