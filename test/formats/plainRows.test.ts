import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { PlainRows } from "../../src/formats/tables/delimited/plainRows";
import { readGraph } from "../../src/formats/read";

const name = fc.oneof(
  { weight: 8, arbitrary: fc.string({ unit: fc.constantFrom(..."ab01-"), minLength: 1, maxLength: 10 }) },
  { weight: 4, arbitrary: fc.stringMatching(/^page-[ab]{0,3}-of-[ab]{0,8}$/) },
  fc.constantFrom("", " a", "a ", "a b", '"a"', '"a,\nb"', "é", "#a", "%41", "from", "{}", "a\u00a0"),
);
const weight = fc.oneof(
  { weight: 8, arbitrary: fc.stringMatching(/^\d{1,9}(\.\d{1,7})?$/) },
  fc.constantFrom("", "1.", ".5", "1.2.3", "1e3", "1/2", "1.200", "-1", "12345678901234567890"),
);
const row = fc.tuple(name, name, weight, fc.constantFrom("\n", "\n", "\r\n", "\r", "\n\n", ",\n"));

function outcome(text, options) {
  try {
    return readGraph(text, options);
  } catch (error) {
    return error.message;
  }
}

test("the tuned loop reads what the general reader reads", () => {
  const files = fc.tuple(
    fc.array(row, { maxLength: 25 }),
    fc.constantFrom(...",;\t |"),
    fc.boolean(),
    fc.constantFrom("forward", "reverse"),
  );
  fc.assert(
    fc.property(files, ([rows, mark, weighted, direction]) => {
      const write = (cells, end = "\n") => cells.slice(0, weighted ? 3 : 2).join(mark) + end;
      // Enough to pass the sample, and for the odd rows to meet the end of a chunk.
      const first = Array.from({ length: 1400 }, (_, at) =>
        write([`page${at % 99}`, `${"p".repeat(at % 20)}${at % 700}`, "2"]),
      );
      const text = [
        write(["from", "to", "weight"]),
        ...first,
        ...rows.map((cells) => write(cells, cells[3])),
      ].join("");
      const tuned = outcome(text, { direction });
      const off = vi.spyOn(PlainRows.prototype, "read").mockImplementation(() => {});
      const general = outcome(text, { direction });
      const calls = off.mock.calls.length;
      off.mockRestore();
      expect(calls).toBeGreaterThan(1400);
      expect(JSON.stringify(tuned)).toBe(JSON.stringify(general));
    }),
    { numRuns: 12 },
  );
});
