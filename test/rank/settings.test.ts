import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseNodeMix, writeNodeMix } from "../../src/rank/nodeMix";
import { departures, parseSetting, resolveSettings, settingsBeyond } from "../../src/rank/resolve";
import { applies, DEFAULTS, isSettingKey, SETTING_KEYS } from "../../src/rank/settings";
import { VARIANTS } from "../../src/rank/variants";
import { settingsWith } from "./support";

describe("reading a setting", () => {
  test.each([
    ["d", " 0,7 ", 0.7],
    ["d", "17/20", 0.85],
    ["d", "-0", 0],
    ["tol", "1E-8", 1e-8],
    ["max-steps", "1,000,000", 1e6],
    ["motif", "m3", "M3"],
    ["teleport", "", ""],
  ])("%s=%s", (key, text, value) => expect(parseSetting(key, text)).toBe(value));

  test.each([
    ["d", "1.5", /d must be a number from 0 to 1, not "1.5"/],
    ["d", "", /d must be/],
    ["tol", "1/0", /tol must be a number of 0 or more/],
    ["max-steps", "2.5", /whole number/],
    ["dangling", "constructor", /teleport, uniform, keep, leak, rescale or delete/],
    ["teleport", "A:-1", /teleport cannot be read.*negative/],
    ["start", "A:0", /total 0/],
    ["start", '"A', /not closed/],
  ])("%s=%s is refused", (key, text, cause) => expect(() => parseSetting(key, text)).toThrow(cause));

  test("every default, and every value in a variant, is one that can be written", () => {
    for (const bundle of [DEFAULTS, ...Object.values(VARIANTS).map((variant) => variant.bundle)]) {
      for (const [key, value] of Object.entries(bundle)) expect(parseSetting(key, String(value))).toBe(value);
    }
  });

  test("only the table's own keys are settings", () => {
    expect([...SETTING_KEYS, "toString", "__proto__"].filter(isSettingKey)).toEqual(SETTING_KEYS);
  });
});

describe("variants", () => {
  test("a key beside a variant wins, and is a departure from it", () => {
    const settings = resolveSettings({ dangling: "uniform", variant: "popularity", d: 0.5 });
    expect(settings).toMatchObject({ weights: "popularity", dangling: "uniform" });
    expect(departures(settings)).toEqual(["dangling"]);
  });

  test("a new variant undoes the old one, and keeps the user's own d", () => {
    const change = (given) => resolveSettings({ variant: "standard" }, resolveSettings(given));
    expect(change({ variant: "simplified" })).toEqual(DEFAULTS);
    expect(change({ variant: "in-out", d: 0.5 })).toEqual({ ...DEFAULTS, d: 0.5 });
  });

  test("the keys beyond a base lead from it to the same settings", () => {
    const any = settingsWith({ variant: Object.keys(VARIANTS) });
    fc.assert(
      fc.property(any, any, (settings, base) => {
        expect(resolveSettings(settingsBeyond(settings, base), base)).toEqual(settings);
      }),
    );
    expect(settingsBeyond(resolveSettings({ variant: "brin-page" }))).toEqual({ variant: "brin-page" });
  });

  test("a setting applies only where it has an effect", () => {
    const idle = SETTING_KEYS.filter((key) => !applies(key, DEFAULTS));
    expect(idle).toEqual(["motif", "alpha", "mix", "surfers", "seed"]);
  });
});

describe("a mix of nodes", () => {
  test("has weights, quotes and URLs", () => {
    expect(parseNodeMix('A:3; "B, ""b""":1/2, https://a.example/x ,')).toEqual([
      ["A", 3],
      ['B, "b"', 0.5],
      ["https://a.example/x", 1],
    ]);
  });

  test("reads back as it was written", () => {
    const name = fc.oneof(fc.string({ unit: fc.constantFrom(...'a1 ,;:"\n/') }), fc.constant("zero"));
    const item = fc.tuple(
      name.map((text) => text.trim()).filter(Boolean),
      fc.constantFrom(1, 2, 1 / 3, 1e-9),
    );
    fc.assert(
      fc.property(fc.array(item), (mix) => void expect(parseNodeMix(writeNodeMix(mix))).toEqual(mix)),
    );
  });
});
