import { isNumeric } from "../../text/numbers";
import { SEPARATORS, separatorOf, type Separator } from "../../text/options";
import { findKnownHeader } from "./header";
import { filledCells, takeSample, usualLength, widestOf, type Sample } from "./sample";

const NAMES = Object.keys(SEPARATORS) as Separator[];

interface SeparatorTrial {
  readonly sample: Sample;
  /** The number of rows that the separator splits, and of those that have the usual length. */
  readonly split: number;
  readonly regular: number;
}

/** The first rows, split by the separator that fits them best. */
export function sampleBySeparator(text: string): Sample {
  const named = separatorOf(/^"?sep=([^\r\n])/i.exec(text)?.[1]);
  if (named) return takeSample(text, named);

  const head = text.slice(0, 1_000_000);
  const present = NAMES.filter((name) => name === "spaces" || head.includes(SEPARATORS[name].character));
  const samples = present.map((name) => takeSample(text, name));
  const certain = samples.find(({ rows }) => findKnownHeader(rows) >= 0) ?? samples.find(endsInAttributes);
  if (certain) return certain;

  const trials = samples.map(tryOut);
  const spaces = trials[trials.length - 1];
  const marked = trials
    .filter((trial) => trial !== spaces && trial.split > 0 && !onlyDecimalCommas(trial, trials))
    .sort((a, b) => strength(b) - strength(a) || b.regular - a.regular)[0];

  if (!marked) return (spaces.split > 0 ? spaces : (trials.find(splitsPadding) ?? spaces)).sample;
  return marked.split * 3 < spaces.split || mixesTabsAndSpaces(marked, spaces)
    ? spaces.sample
    : marked.sample;
}

function tryOut(sample: Sample): SeparatorTrial {
  const split = sample.rows.filter((row) => filledCells(row).length > 1);
  const usual = usualLength(split);
  return { sample, split: split.length, regular: split.filter((row) => row.cells.length === usual).length };
}

/** Names often hold commas, seldom semicolons and hardly ever tabs. */
const strength = ({ sample, split }: SeparatorTrial): number =>
  split * { tab: 2, semicolon: 1.3, comma: 1, bar: 1, spaces: 1 }[sample.separator];

const splitsPadding = ({ sample }: SeparatorTrial): boolean => sample.rows.some((row) => row.width > 1);

const endsInAttributes = ({ rows }: Sample): boolean =>
  rows.length > 0 && rows.every(({ cells }) => cells.length === 3 && /^\{.*\}$/.test(cells[2]));

/** As in `a b 1,5`: another separator splits those rows too, and leaves every comma inside a number. */
function onlyDecimalCommas({ sample, split }: SeparatorTrial, trials: readonly SeparatorTrial[]): boolean {
  const hasOther = (cell: string): boolean => cell.includes(",") && !(/,\d/.test(cell) && isNumeric(cell));
  const rivals = trials.filter((other) => other.sample !== sample && other.split >= split);
  return (
    sample.separator === "comma" &&
    rivals.some(({ sample: { rows } }) => !rows.some(({ cells }) => cells.some(hasOther)))
  );
}

/** Spaces stand for tabs in some rows, or between some of the numbers of each row. */
function mixesTabsAndSpaces(tabs: SeparatorTrial, spaces: SeparatorTrial): boolean {
  const { rows, separator } = tabs.sample;
  if (separator !== "tab" || spaces.regular < spaces.split) return false;
  if (!rows.some(({ cells }) => cells.some((cell) => cell.includes(" ")))) return false;
  const spacedNumbers = rows.every(({ cells }) => cells.slice(0, 2).some((cell) => /^\d+ +\d+$/.test(cell)));
  return (
    spacedNumbers || (spaces.regular > tabs.regular && usualLength(spaces.sample.rows) <= widestOf(rows))
  );
}
