import type { Draft } from "../draft/draft";

const GAP = /\s*\|\s*| and |\.? /;

/** `Home -> About us -> Contact` is a chain. Links with only spaces between them share their words, or have a gap. */
export function noteJoinedItems(chains: readonly (readonly string[])[], text: string, draft: Draft): void {
  const tight = !/\s[-=]*[>→]|[>→][ \t]/.test(text.slice(0, 2000));
  const middles = chains.flatMap((names) => names.slice(1, -1)).filter((name) => !draft.quoted.has(name));
  const outer = chains.flatMap((names) => [names[0], names[names.length - 1]]);
  const words = [...new Set([...middles, ...outer])].flatMap((name) => name.split(GAP));
  const recurring = words.length - new Set(words).size;
  const paired =
    middles.every((name) => name.split(GAP).length === 2) && !outer.some((name) => GAP.test(name));
  const short = words.every(({ length }) => length < 3);
  // Where names have spaces of their own, one may still be seen twice, or beside the first or the last.
  const holdsEnd = (name: string): boolean =>
    /^(.+ .+?)\.? \1$/.test(name) ||
    outer.some((end) => name.startsWith(`${end} `) || name.endsWith(` ${end}`));
  const runOn =
    recurring > middles.length &&
    middles.every((name) => GAP.test(name) && !outer.includes(name)) &&
    middles.some(holdsEnd);
  for (const name of middles)
    if (
      /\s\s| \| /.test(name) ||
      runOn ||
      (paired && (short || recurring > middles.length || (tight && recurring > 0)))
    )
      draft.clue("joinedItems", name);
}
