// From a caller's options to settings.
import { badSetting } from "../graph/errors";
import { listed, shortened } from "../graph/words";
import { writeNodeMix } from "../rank/nodeMix";
import { parseSetting } from "../rank/resolve";
import { SETTING_KEYS, SETTINGS, type SettingKey, type Settings } from "../rank/settings";
import type { RankOptions } from "./types";
import { describeValue, isName, isPlainObject } from "./values";

type CamelCase<Key> = Key extends `${infer First}-${infer Rest}` ? `${First}${Capitalize<Rest>}` : Key;

type KeysCovered<Options extends Pick<RankOptions, keyof Options & keyof RankOptions>> = keyof Options;

/** `tsc` refuses this while the public type lacks a setting, or one of its values. */
type OptionName = KeysCovered<{ [Key in SettingKey as CamelCase<Key>]: Settings[Key] }>;

const optionName = (key: SettingKey): keyof RankOptions =>
  key.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()) as OptionName;

function textOf(key: SettingKey, value: unknown): string {
  if (typeof value === "string") return value;
  if (SETTINGS[key].kind !== "nodes") {
    if (typeof value === "number") return String(value);
  } else if (Array.isArray(value)) {
    if (value.every(isName)) return writeNodeMix(value.map((name) => [String(name), 1]));
  } else if (isPlainObject(value) && Object.values(value).every((weight) => Number.isFinite(weight)))
    return writeNodeMix(Object.entries(value as Record<string, number>));
  throw badSetting(`${optionName(key)} cannot be ${describeValue(value)}.`);
}

export function settingsIn(options: RankOptions): Partial<Settings> {
  if (!isPlainObject(options))
    throw badSetting(`The settings must be an object, such as { d: 0.7 }, not ${describeValue(options)}.`);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([name, value]) => {
      const key = SETTING_KEYS.find((each) => optionName(each) === name);
      if (key) return [key, parseSetting(key, textOf(key, value))];
      const known = listed(SETTING_KEYS.map(optionName), "and", Infinity);
      throw badSetting(`There is no setting "${shortened(name)}". The settings are ${known}.`);
    }),
  );
}
