// From what someone wrote to a full set of settings, and back.
import { badSetting, type InputError, messageOf } from "../graph/errors";
import { parseNumber } from "../graph/notation";
import { formatCount, listed, shortened } from "../graph/words";
import { parseNodeMix } from "./nodeMix";
import {
  DEFAULTS,
  SETTING_KEYS,
  SETTINGS,
  type NumberSetting,
  type Setting,
  type SettingKey,
  type Settings,
} from "./settings";
import { VARIANTS, type VariantName } from "./variants";
import { CEILING, divide, largest } from "./vectors";

/** Reads a setting's value as it is written in a link, a flag or a field. The error names the key. */
export function parseSetting<Key extends SettingKey>(key: Key, text: string): Settings[Key] {
  return parseValue(key, SETTINGS[key], text.trim()) as Settings[Key];
}

function parseValue(key: string, setting: Setting, text: string): string | number {
  const refusal = (wanted: string): InputError =>
    badSetting(`${key} must be ${wanted}, not "${shortened(text)}".`);
  switch (setting.kind) {
    case "choice": {
      const values = Object.keys(setting.choices);
      const value = values.find((known) => known.toLowerCase() === text.toLowerCase());
      if (value === undefined) throw refusal(listed(values, "or"));
      return value;
    }
    case "number": {
      // A decimal comma is welcome, except in a count, where "1,000" means a thousand.
      const value =
        parseNumber(setting.whole ? text.replace(/,(?=\d{3}(,|$))/g, "") : text.replace(",", ".")) ?? NaN;
      const fits = setting.whole ? Number.isInteger(value) : Number.isFinite(value);
      if (!fits || value < setting.min || value > setting.max) throw refusal(describeRange(setting));
      return value + 0;
    }
    case "nodes":
      try {
        parseNodeMix(text);
        return text;
      } catch (error) {
        throw badSetting(`${key} cannot be read: ${messageOf(error)}.`);
      }
  }
}

export function describeRange({ min, max, whole }: NumberSetting): string {
  const kind = whole ? "a whole number" : "a number";
  return max === Infinity ? `${kind} of ${min} or more` : `${kind} from ${min} to ${formatCount(max)}`;
}

const bundleOf = (variant: VariantName): Partial<Settings> => VARIANTS[variant].bundle;

/** The keys that make a variant what it is. `d` is left out: it is the reader's to carry from one to the next. */
const SHAPING_KEYS = SETTING_KEYS.filter(
  (key) => key !== "d" && Object.values(VARIANTS).some(({ bundle }) => key in bundle),
);

function withVariant(settings: Settings, variant: VariantName): Settings {
  const undone = [...SHAPING_KEYS, ...(Object.keys(bundleOf(settings.variant)) as SettingKey[])];
  const defaults = Object.fromEntries(undone.map((key) => [key, DEFAULTS[key]]));
  return { ...settings, ...defaults, ...bundleOf(variant), variant };
}

/** `given` laid over `base`. A variant among them is applied first, so that a key beside it wins. */
export function resolveSettings(given: Partial<Settings>, base: Settings = DEFAULTS): Settings {
  return { ...(given.variant ? withVariant(base, given.variant) : base), ...given };
}

/** NetworkX and many books call d alpha. Given alone, where it changes nothing, that is what was meant. */
export function alphaForDamping(given: Partial<Settings>, { weights }: Settings): string | undefined {
  if (given.alpha === undefined || given.d !== undefined || weights === "motif") return undefined;
  return "alpha is only for motif weights, so it changes nothing here. The damping factor is d.";
}

/** The fewest keys that `resolveSettings` needs to get from `base` to `settings`. */
export function settingsBeyond(settings: Settings, base: Settings = DEFAULTS): Partial<Settings> {
  const variant = settings.variant === base.variant ? {} : { variant: settings.variant };
  const implied = resolveSettings(variant, base);
  const differing = SETTING_KEYS.filter((key) => settings[key] !== implied[key]);
  return { ...variant, ...Object.fromEntries(differing.map((key) => [key, settings[key]])) };
}

/** The keys in which the settings have left their variant. */
export function departures(settings: Settings): SettingKey[] {
  const pure = withVariant(settings, settings.variant);
  const bundle = bundleOf(settings.variant);
  return SETTING_KEYS.filter(
    (key) => (key in bundle || SHAPING_KEYS.includes(key)) && settings[key] !== pure[key],
  );
}

export const sameSettings = (a: Settings, b: Settings): boolean =>
  SETTING_KEYS.every((key) => a[key] === b[key]);

/** What a step's ranks, at scale 1, are multiplied by to be shown. */
export function scaleFactor({ scale }: Pick<Settings, "scale">, ranks: Float64Array): number {
  if (scale === "max") return Math.min(1 / (largest(ranks) || 1), CEILING);
  return scale === "n" ? ranks.length : 1;
}

/** A step's ranks as they are shown. */
export function shownRanks(settings: Pick<Settings, "scale">, ranks: Float64Array): Float64Array {
  // Dividing makes the largest exactly 1, which multiplying by a reciprocal may not.
  if (settings.scale === "max") return divide(ranks.slice(), largest(ranks));
  const factor = scaleFactor(settings, ranks);
  return ranks.map((rank) => rank * factor);
}
