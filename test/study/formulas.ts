// PageRank as programs get it wrong, written without the engine, on random graphs.

export function randomWeb(random, count) {
  const links = [];
  const deadEnd = random() < 0.5 ? Math.floor(random() * count) : -1;
  for (let from = 0; from < count; from++) {
    const others = [...Array(count).keys()].filter((to) => to !== from);
    for (
      let left = from === deadEnd ? 0 : 1 + Math.floor(random() * 3);
      left > 0 && others.length > 0;
      left--
    )
      links.push([from, others.splice(Math.floor(random() * others.length), 1)[0]]);
  }
  // With so few links, wrong formulas come to the same as the right one.
  if (links.length <= count + 1) return randomWeb(random, count);
  const ids = [..."ABCDEFGHIJKL"].slice(0, count);
  const degrees = (end) => ids.map((_, node) => links.filter((link) => link[end] === node).length);
  const arrows = [...ids, ...links.map(([from, to]) => `${ids[from]}>${ids[to]}`)].join();
  return { ids, links, arrows, out: degrees(0), into: degrees(1), count };
}

const total = (values) => values.reduce((a, b) => a + b);
export const toTotal = (values) => values.map((value) => value / total(values));

/** Each part of the step can be replaced. */
export function iterated(web, d, parts = {}) {
  const { count, links, out } = web;
  const { carried = (x, from) => x[from] / out[from], jump = () => (1 - d) / count } = parts;
  const { followed = d, after = (next) => next, atEnd = (x) => x, lost = 0, steps = 300 } = parts;
  let x = Array(count).fill(parts.start ?? 1 / count);
  for (let step = 0; step < steps; step++) {
    const held = ((1 - lost) * total(x.map((rank, node) => (out[node] ? 0 : rank)))) / count;
    const brought = x.map(() => held);
    for (const [from, to] of links) brought[to] += carried(x, from, to);
    x = after(brought.map((rank, node) => followed * rank + jump(node)));
  }
  return atEnd(x);
}

/** Wrong formulas that no setting and no listed mistake amounts to. */
export const UNLISTED = {
  "the root of the degree": ({ out }) => ({
    carried: (x, from) => x[from] / Math.sqrt(out[from]),
    after: toTotal,
  }),
  "one link too many": ({ out }) => ({ carried: (x, from) => x[from] / (out[from] + 1), atEnd: toTotal }),
  "the square of the degree": ({ out }) => ({ carried: (x, from) => x[from] / out[from] ** 2 }),
  "the logarithm of the degree": ({ out }) => ({
    carried: (x, from) => x[from] / Math.log2(1 + out[from]),
    after: toTotal,
  }),
  "both degrees": ({ out, into }) => ({
    carried: (x, from) => x[from] / (out[from] + into[from]),
    after: toTotal,
  }),
  "a mean of degrees": ({ out, into }) => ({
    carried: (x, from, to) => x[from] / Math.sqrt(out[from] * into[to]),
    after: toTotal,
  }),
  "roots of the ranks": () => ({ after: (next) => toTotal(next.map(Math.sqrt)) }),
  "a power of the result": () => ({ atEnd: (x) => toTotal(x.map((rank) => rank ** 1.3)) }),
  "jumps that grow down the list": ({ count }, random) => {
    const parts = toTotal(Array.from({ length: count }, (_, node) => node + random()));
    return { jump: (node) => 0.15 * parts[node] };
  },
  "noise of a tenth": (_, random) => ({
    atEnd: (x) => toTotal(x.map((rank) => rank * (0.85 + 0.3 * random()))),
  }),
  "no ranks at all": (_, random) => ({ atEnd: (x) => toTotal(x.map(() => random())) }),
};

/** By the id that each has in the table of mistakes. */
export const LISTED = {
  "by-links-in": ({ into }) => ({ carried: (x, from) => x[from] / (into[from] || 1), after: toTotal }),
  "by-receiver": ({ out }) => ({
    carried: (x, from, to) => x[from] / (out[to] || 1),
    after: toTotal,
    lost: 1,
  }),
  undamped: () => ({ followed: 1, after: toTotal }),
  "unit-length": () => ({ after: (next) => next.map((rank) => rank / Math.hypot(...next)) }),
  counted: ({ into }) => ({ atEnd: () => toTotal(into) }),
  "damped-jump": ({ count }, d) => ({ jump: () => (d * (1 - d)) / count }),
  "whole-jump": (_, d) => ({ jump: () => 1 - d, steps: 2 }),
  "start-at-one": () => ({ start: 1, steps: 3 }),
  "no-jump": () => ({ jump: () => 0, steps: 3 }),
  undivided: () => ({ carried: (x, from) => x[from], after: toTotal, lost: 1 }),
  swapped: ({ count }, d) => ({ followed: 1 - d, jump: () => d / count }),
};

export const pastedAs = ({ ids }, values, places) =>
  ids.map((id, node) => `${id}: ${values[node].toFixed(places)}`).join("\n");
