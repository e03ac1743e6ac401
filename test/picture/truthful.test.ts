// Captions are read back as a student would read them, and held against what the picture has in its discs and parcels.
import fc from "fast-check";
import { expect, test } from "vitest";
import { captionOf, plainText } from "../../src/picture/captions";
import { comparisonCaption } from "../../src/picture/captions/comparison";
import { amountsAt } from "../../src/picture/step/amounts";
import { tallyOf } from "../../src/picture/step/holdings";
import { middleOfPhase, phasesOf } from "../../src/picture/step/phases";
import { shownRanks } from "../../src/rank/resolve";
import { deletingModel, graphs, settingsWith } from "../rank/support";
import { runOf, runOfModel } from "./support";

const NUMBER = String.raw`\d+(?:\.\d+)?(?:e[-+]?\d+)?`;
const NAME = String.raw`n\d|itself`;
const FIGURES = /n\d|\d/;
const total = (amounts) => amounts.reduce((sum, amount) => sum + amount, 0);

/** To within half of the last digit that is written. */
function agrees(written, amount) {
  const [digits, exponent = 0] = written.split("e");
  const unit = 10 ** (Number(exponent) - (digits.split(".")[1]?.length ?? 0));
  return Math.abs(Number(written) - amount) <= 0.5001 * unit;
}

/**
 * Each rule is a pattern, with # for a number and @ for a name, and what must hold of those.
 * A number or a name that no rule has read is a fault too.
 */
function faultsIn(caption, rules, self?) {
  const faults = [];
  let unread = caption;
  for (const [pattern, holds] of rules) {
    const source = pattern.replaceAll("#", `(${NUMBER})`).replaceAll("@", `(${NAME})`);
    unread = unread.replace(new RegExp(source, "g"), (said, ...found) => {
      const parts = found
        .slice(0, -2)
        .map((part) => (part === "itself" ? self : /^n\d$/.test(part) ? Number(part[1]) : part));
      if (!holds(...parts)) faults.push(`“${said}” in: ${caption}`);
      return "…";
    });
  }
  return FIGURES.test(unread) ? [...faults, `unread: ${unread}`] : faults;
}

const namesIn = (list) => [...list.matchAll(/n(\d)/g)].map(([, node]) => Number(node));

function rulesFor(run, step, phase, node) {
  const nodes = [...run.graph.ids.keys()];
  const at = (fraction) => amountsAt(run, { position: step + fraction, secondsPerStep: Infinity }, nodes);
  const [start, cut, following, jumping, adding, ending] = [
    0,
    ...["split", "follow", "jump", "add"].map(middleOfPhase),
    0.9,
  ].map(at);
  const is = (written, amount) => agrees(written, amount * start.scale);
  const flying = (moment, from, to) =>
    moment.parcels
      .map(({ transfer }) => transfer)
      .filter((each) => (from === undefined || each.from === from) && (to === undefined || each.to === to));
  const amounts = (transfers) => transfers.map(({ amount }) => amount);
  const carried = (moment, from, to) => total(amounts(flying(moment, from, to)));
  const onLinks = (from, to?) => flying(following, from, to).filter(({ kind }) => kind === "link");
  const smallest = (written, count, transfers) =>
    transfers.length === Number(count) + 2 &&
    is(
      written,
      total(
        amounts(transfers)
          .sort((a, b) => b - a)
          .slice(2),
      ),
    );
  const had = (page) => start.nodes[page].amount;
  const isDead = (page) => onLinks(page).length === 0;
  const [payouts, paid] = [
    flying(jumping, "pool").filter(({ to }) => to !== "lost"),
    tallyOf(jumping).jumping,
  ];
  const [pooled, paidOut] = [tallyOf(following).jumping, total(amounts(payouts))];
  const arrived = total(adding.nodes.map(({ amount }) => amount));
  let page = node;
  const about =
    (holds) =>
    (named, ...rest) =>
      holds((page = named), ...rest);
  return {
    split: [
      [
        "@ is a dead end, so all of its rank jumps",
        (each) => Math.abs(had(each) - carried(following, each, "pool")) < 1e-12,
      ],
      ["@ (?:is a dead end|has no links \\w+), so all of its rank jumps", (each) => isDead(each)],
      [
        "@ (?:is a dead end|has no links \\w+), so it keeps #",
        (each, x) => isDead(each) && is(x, following.nodes[each].amount),
      ],
      [
        "@ (?:is a dead end|has no links \\w+), so it loses #",
        (each, x) => isDead(each) && is(x, carried(following, each, "lost")),
      ],
      ["@ is deleted", (each) => run.model.deletion.order.includes(each)],
      ["@ has nothing", (each) => had(each) === 0],
      [
        "@ has one link, so all of its # goes to (?:itself|n(\\d))",
        (each, x, to = each) => is(x, had(each)) && is(x, carried(following, each, Number(to))),
      ],
      ["@ cuts its #", about((each, x) => is(x, had(each)))],
      [
        "@'s shares total more than 1, so its # needs #",
        about((each, x, y) => is(x, had(each)) && is(y, cut.nodes[each].amount - had(each))),
      ],
      ["# for each link", (x) => onLinks(page).every(({ amount }) => is(x, amount))],
      ["# for itself", (x) => is(x, carried(following, page, page))],
      ["# for @", (x, to) => is(x, carried(following, page, to))],
      ["# for (\\d+) others", (x, count) => smallest(x, count, onLinks(page))],
      ["# that no link takes", (x) => is(x, carried(following, page, "lost"))],
      [
        "# to jump \\(1 − d = #%\\)",
        (x, part) => is(x, carried(following, page, "pool")) && agrees(part, 100 - 100 * run.settings.d),
      ],
    ],
    follow: [
      ["@ gets nothing", (each) => onLinks(undefined, each).length === 0],
      ["@ gets", (each) => each === node],
      [
        "From (.*), # that no link takes",
        (list, x) =>
          namesIn(String(typeof list === "number" ? `n${list}` : list)).every(
            (each) => carried(following, each, "lost") > 0,
          ) && is(x, tallyOf(following).lost),
      ],
      ["# from @", (x, from) => is(x, carried(following, from, node))],
      ["# from (\\d+) others", (x, count) => smallest(x, count, onLinks(undefined, node))],
    ],
    jump: [
      ["always bring #, but # jumped", (x, y) => is(x, paidOut) && is(y, pooled)],
      ["# comes from Added", (x) => is(x, paid - pooled)],
      ["# goes to Lost", (x) => is(x, carried(jumping, "pool", "lost"))],
      ["The #", (x) => is(x, paidOut)],
      ["all lands on @", (to) => payouts.length === 1 && payouts[0].to === to],
      [
        "among (\\d+) pages: # each",
        (count, x) => payouts.length === Number(count) && payouts.every(({ amount }) => is(x, amount)),
      ],
      [
        "among (.*): # each",
        (list, x) =>
          namesIn(list).join() === payouts.map(({ to }) => to).join() &&
          payouts.every(({ amount }) => is(x, amount)),
      ],
      ["# to @", (x, to) => is(x, carried(jumping, "pool", to))],
      ["# to (\\d+) others", (x, count) => smallest(x, count, payouts)],
    ],
    add: [
      ["@ is deleted", (each) => run.model.deletion.order.includes(each)],
      [
        "@ = (?:(.*) [=≈] )?#(?: kept| by links)?\\.",
        (each, terms, x) => {
          const { amount, pieces } = adding.nodes[each];
          const byLinks = total(amounts(onLinks(undefined, each)));
          const isPiece = (term) =>
            term.endsWith("by links")
              ? is(term.split(" ")[0], byLinks)
              : pieces.some((piece) => is(term.split(" ")[0], piece.amount));
          return each === node && is(x, amount) && (terms?.split(" + ") ?? []).every(isPiece);
        },
      ],
    ],
    rescale: [
      ["come to #", (x) => is(x, arrived)],
      [
        "multiplied by # to make it #",
        (x, y) => agrees(x, ending.after.total / arrived) && is(y, ending.after.total),
      ],
    ],
    fill: [
      ["# for @", (x, to) => is(x, ending.after.ranks[to])],
      ["# for (\\d+) others", (x, count) => smallest(x, count, flying(ending, "added"))],
    ],
  }[phase];
}

const STEPPED = { solver: "power", scale: ["1", "n", "max"], tol: 0, "max-steps": 3 };
const RUNS = { numRuns: 250 };

test("each number and name in a phase's caption is one that the picture has", () => {
  fc.assert(
    fc.property(
      graphs,
      settingsWith(STEPPED),
      fc.nat(2),
      fc.nat(7),
      fc.nat(4),
      (graph, settings, step, any, rule) => {
        const run = rule === 0 ? runOfModel(graph, deletingModel(graph, settings)) : runOf(graph, settings);
        fc.pre(run.ending.status !== "diverged" && run.steps.length > step + 1);
        const node = any % graph.ids.length;
        const faults = phasesOf(run).flatMap((phase) => {
          const caption = plainText(captionOf(run, { step, phase, moving: true }, { node }));
          return faultsIn(caption, rulesFor(run, step, phase, node), node);
        });
        expect(faults).toEqual([]);
      },
    ),
    RUNS,
  );
});

test("at a whole step, those that are said to lead do, with that rank", () => {
  fc.assert(
    fc.property(graphs, settingsWith(STEPPED), fc.nat(3), (graph, settings, step) => {
      const run = runOf(graph, settings);
      fc.pre(run.ending.status !== "diverged" && run.steps.length > step);
      const ranks = [...shownRanks(settings, run.steps[step].ranks)];
      const best = Math.max(...ranks);
      const leaders = [...ranks.keys()].filter((node) => ranks[node] > best * (1 - 5e-5));
      const rules = [
        ["Every page starts with #", (x) => ranks.every((rank) => agrees(x, rank))],
        [
          "All the rank, #, starts on @",
          (x, node) => agrees(x, total(ranks)) && ranks[node] === total(ranks),
        ],
        ["No page leads: the best have #", (x) => leaders.length > 1 && agrees(x, best)],
        ["@ leads with #", (node, x) => leaders.join() === `${node}` && agrees(x, best)],
        ["(n.*) lead with #", (list, x) => namesIn(list).sort().join() === leaders.join() && agrees(x, best)],
      ];
      expect(faultsIn(plainText(captionOf(run, { step })), rules)).toEqual([]);
    }),
    RUNS,
  );
});

test("a comparison gives gains only out of the same total, and shares otherwise", () => {
  const settings = settingsWith({ ...STEPPED, scale: ["1", "n"] });
  fc.assert(
    fc.property(graphs, settings, settings, (graph, ...both) => {
      const runs = both.map((each) => runOf(graph, each));
      fc.pre(runs.every(({ ending }) => ending.status !== "diverged"));
      const [was, is] = runs.map(({ settings, steps }) => [...shownRanks(settings, steps.at(-1).ranks)]);
      const sameTotal = Math.abs(total(was) - total(is)) <= 1e-3 * Math.max(total(was), total(is));
      const rules = [
        ["totals are # and #", (x, y) => agrees(x, total(was)) && agrees(y, total(is))],
        ["@ gains #", (node, x) => sameTotal && agrees(x, is[node] - was[node])],
        ["@ loses #", (node, x) => sameTotal && agrees(x, was[node] - is[node])],
        [
          "@'s share goes from #% to #%",
          (node, x, y) =>
            agrees(x, (100 * was[node]) / total(was)) && agrees(y, (100 * is[node]) / total(is)),
        ],
        [
          "@ takes first place from @",
          (now, then) => is[now] === Math.max(...is) && was[then] === Math.max(...was),
        ],
        ["and @ has none", (node) => graph.starts[node] === graph.starts[node + 1]],
      ];
      const words = comparisonCaption({ name: "One", run: runs[0] }, { name: "Two", run: runs[1] }, 3);
      expect(faultsIn(plainText(words), rules)).toEqual([]);
    }),
    RUNS,
  );
});
