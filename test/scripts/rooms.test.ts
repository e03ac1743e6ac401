import { Linter } from "eslint";
import { expect, test } from "vitest";
import { roomSettings } from "../../scripts/lint/rooms.js";

const faults = (room, code) =>
  new Linter()
    .verify(code, [{ files: ["**/*.ts"] }, ...roomSettings], `src/${room}/file.ts`)
    .map(({ ruleId }) => ruleId);

test.each([
  ["rank", 'import "../study/linkChange"'],
  ["rank", 'import "fs"'],
  ["rank", 'import("react")'],
  ["rank", "localStorage.clear()"],
  ["picture", "requestAnimationFrame(draw)"],
  ["picture", "globalThis.document.title"],
  ["cli", 'import("../state/view/view")'],
  ["ui/kit", 'import("../panels/why/Why")'],
])("%s may not hold %s", (room, code) => {
  expect(faults(room, code)).toEqual([expect.stringMatching(/^no-restricted-/)]);
});

test("a room may use those before it, and what browsers and Node share", () => {
  expect(faults("formats", 'import("../rank/run"); new TextDecoder()')).toEqual([]);
});
