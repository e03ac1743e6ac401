import { sampleBySeparator } from "./delimited/separator";
import { takeSample, type Sample } from "./delimited/sample";
import { COMMENT, firstLines } from "../text/lines";
import type { ReadOptions } from "../text/options";

/** Enough to get past a licence in a comment. */
const HEAD_LENGTH = 100_000;

/** The text of a file. Its first rows are split into cells once, if anything asks for them. */
export class SourceText {
  private firstRows?: Sample;

  /** The start of the text, by which its format is known. */
  readonly head: string;

  constructor(
    readonly text: string,
    readonly options: ReadOptions,
  ) {
    this.head = text.trimStart().slice(0, HEAD_LENGTH);
  }

  get sample(): Sample {
    const { separator } = this.options;
    return (this.firstRows ??= separator ? takeSample(this.text, separator) : sampleBySeparator(this.text));
  }

  /** The first lines that are neither blank nor comments. */
  get lines(): string[] {
    return firstLines(this.head, 200)
      .map(({ content }) => content)
      .filter((line) => !COMMENT.test(line));
  }
}
