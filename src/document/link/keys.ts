// A link's pairs, read one key at a time, so that a bad value spoils only its own key.
import { InputError, messageOf } from "../../graph/errors";
import { counted, listed, shortened } from "../../graph/words";
import { isSettingKey } from "../../rank/settings";
import { MOST_KEPT_RUNS } from "../document";
import { unpack } from "./pairs";

const VERSION = 1;

/** A lesson of one's own, whole. It is written inside `z`. */
export const TEXT_KEY = "lesson-text";

const OTHER_KEYS = [
  ..."v example edges labels columns size pos pinned z title".split(" "),
  ..."at phase tab select embed show ask group draw".split(" "),
  ...["lesson", "stop", "level", "print", "count", TEXT_KEY],
];
const RUN_KEY = new RegExp(`^run[1-${MOST_KEPT_RUNS}](?:\\.(.*))?$`);

export function isLinkKey(key: string): boolean {
  const run = RUN_KEY.exec(key);
  return run ? run[1] === undefined || isSettingKey(run[1]) : isSettingKey(key) || OTHER_KEYS.includes(key);
}

export class LinkKeys {
  private readonly values = new Map<string, string>();
  readonly problems: string[] = [];

  constructor(fragment: string) {
    this.add(fragment.replace(/^#/, ""));
    if ((this.read("v", Number) ?? VERSION) > VERSION) {
      throw new InputError(
        "This link was made by a newer version of PageRank Explorer; open it in that version.",
      );
    }
    this.read("z", (packed) => this.add(unpack(packed)));
  }

  private add(pairs: string): void {
    for (const [key, value] of new URLSearchParams(pairs)) this.values.set(key, value);
  }

  drop = (key: string): void => void this.values.delete(key);

  has = (prefix: string): boolean => [...this.values.keys()].some((key) => key.split(".")[0] === prefix);

  /** Undefined where the key is absent, or its value is bad, which is noted. */
  read<Value>(key: string, parse: (text: string) => Value): Value | undefined {
    const text = this.values.get(key);
    try {
      return text === undefined ? undefined : parse(text);
    } catch (error) {
      this.problems.push(`The link's "${key}" cannot be used: ${messageOf(error)}`);
      return undefined;
    }
  }

  unknown(): string[] {
    const names = [...this.values.keys()]
      .filter((key) => !isLinkKey(key))
      .map((key) => `"${shortened(key, 30)}"`);
    return names.length > 0
      ? [
          `The link has ${counted(names.length, "key")} that this page does not know: ${listed(names, "and", 4)}.`,
        ]
      : [];
  }
}
