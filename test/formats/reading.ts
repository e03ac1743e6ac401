import { expect } from "vitest";
import { readGraph } from "../../src/formats/read";
import { InputError } from "../../src/graph/errors";
import { eachLink } from "../../src/graph/graph";

/** "a>b b>c:2 d": the links by source, then the nodes without any. Written apart from the product's own writer. */
export function sketch(graph) {
  const links = [...eachLink(graph)];
  const linked = new Set(links.flatMap(({ source, target }) => [source, target]));
  return [
    ...links.map(
      ({ source, target, weight }) =>
        `${graph.ids[source]}>${graph.ids[target]}${weight === 1 ? "" : `:${weight}`}`,
    ),
    ...graph.ids.filter((_, node) => !linked.has(node)),
  ].join(" ");
}

export const noticesOf = ({ notices }) => notices.map(({ text }) => text);

export const bytes = (text) => new TextEncoder().encode(text);

/** The text, found to be in this format, gives this graph, whatever its line ends. */
export function expectReading(format, text, wanted, notice?) {
  for (const written of new Set(["\n", "\r\n", "\r"].map((end) => text.replaceAll("\n", end)))) {
    const reading = readGraph(bytes(written));
    expect(`${reading.choices.format}: ${sketch(reading.graph)}`).toBe(`${format}: ${wanted}`);
    if (notice) expect(noticesOf(reading).join(" ")).toMatch(notice);
  }
}

export function expectRefusal(input, message, options?) {
  expect(() => readGraph(input, options)).toThrow(InputError);
  expect(() => readGraph(input, options)).toThrow(message);
}
