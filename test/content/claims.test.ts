// What the stops say, against what their scenes compute.
import { describe, expect, it } from "vitest";
import { parseArrows, writeArrows } from "../../src/formats/grammars/arrowText";
import { formatShare } from "../../src/rank/formatShare";
import { buildModel } from "../../src/rank/model";
import { bestFirst } from "../../src/rank/order";
import { resolveSettings, scaleFactor } from "../../src/rank/resolve";
import { solve } from "../../src/rank/run";
import { matrixChain } from "../../src/study/matrices/matrices";
import { spectrum } from "../../src/study/matrices/spectrum";
import { SCENES } from "./scenes";

/** The stop whose title starts so, and ways to run its scene. */
function scene(id, title) {
  const { stop, doc } = SCENES.find((each) => each.id === id && each.stop.title.startsWith(title));
  const run = (changes = {}, edit = undefined) => {
    const graph = edit ? parseArrows(edit(writeArrows(doc.graph, ", "))).graph : doc.graph;
    const model = buildModel(graph, resolveSettings(changes, doc.settings));
    const ending = solve(model);
    const shown = Array.from(ending.ranks, (rank) => rank * scaleFactor(model.settings, ending.ranks));
    const order = Array.from(bestFirst(ending.ranks), (node) => graph.ids[node]);
    const byId = Object.fromEntries(graph.ids.map((name, node) => [name, shown[node]]));
    return { ...ending, ...byId, order, total: shown.reduce((a, b) => a + b), chain: matrixChain(model) };
  };
  return {
    run,
    at: (step) => run({ tol: 0, "max-steps": step }),
    kept: doc.kept.map(({ settings }) => run(settings)),
    pinned: Object.fromEntries(doc.pinned ?? []),
    says: (...phrases) =>
      phrases.forEach((phrase) => expect(stop.words.replaceAll("**", "")).toContain(phrase)),
  };
}

const plus = (links) => (edges) => `${edges}, ${links}`;
const listRanks = (run) => run.order.map((id) => `${id} ${run[id].toFixed(4)}`);
const sharesOf = (run) => run.chain.matrices.find(({ symbol }) => symbol === "H").rows;
const sizesOf = (run) => spectrum(run.chain).eigenvalues.map(({ size }) => size.toFixed(2));

describe("Attard", () => {
  it("stops at step 37, and loses rank without rescaling", () => {
    const printed = scene("attard", "The printed");
    printed.says(`step ${printed.run().steps},`);
    const alone = scene("attard", "Equation (1) alone");
    alone.says(`settles at ${alone.run().total.toFixed(4)}`);
  });

  it("gives E a share once it has a link out", () => {
    const { run } = scene("attard", "The weight");
    expect([sharesOf(run())[3][4], sharesOf(run({}, plus("E>F")))[3][4] > 0]).toEqual([0, true]);
  });

  it("lifts A and C above classic, and lowers B and D", () => {
    const [classic, weighted] = scene("attard", "Against").kept;
    expect([..."ACBD"].map((id) => weighted[id] > classic[id])).toEqual([true, true, false, false]);
  });

  it("guesses right about the dead end", () => {
    const { run, pinned, says } = scene("attard", "Treating");
    says(...[..."DE"].map((id) => `from ${pinned[id].toFixed(4)} to ${run()[id].toFixed(4)}`));
  });
});

it("Pyrron: shares, step 9 and the spectrum", () => {
  const shares = scene("pyrron", "From weights");
  shares.says(`b ${sharesOf(shares.run())[0][1]} and c ${sharesOf(shares.run())[0][2]}`);
  expect(shares.run({}, (edges) => edges.replace(":13", "")).ranks).toEqual(shares.run().ranks);
  const second = scene("pyrron", "The second");
  second.says(`step ${second.run().steps} of`);
  const why = scene("pyrron", "Why it");
  why.says(`sizes ${sizesOf(why.run()).slice(1).join(" and ")}`);
});

describe("Jaganathan and Desikan", () => {
  it("equation 10 diverges at all three d", () => {
    const { run, says } = scene("in-out", "Equation 10 as");
    expect([0.85, 0.7, 0.5, 0.3].map((d) => run({ d }).status)).toEqual([
      "diverged",
      "diverged",
      "diverged",
      "converged",
    ]);
    says(`radius ${sizesOf(run({ d: 1 }))[0]}`);
  });

  it("equation 3 diverges at 0.85, and not at 0.7", () => {
    const { run, says } = scene("in-out", "Equation 3");
    expect(run().status).toBe("diverged");
    says(`A ${run({ d: 0.7 }).A.toFixed(1)}`);
  });

  it("the forward ranks and the slip are as stated", () => {
    const forward = scene("in-out", "The same");
    forward.says(...listRanks(forward.run()));
    const weighted = scene("in-out", "“Weighted”");
    weighted.says(`works out as ${weighted.run().B.toFixed(4)}`);
  });

  it("all methods put A first, and lie closer together at d = 0.5", () => {
    const spreads = (table) => scene("in-out", table).kept.map((run) => run.A / run[run.order[4]]);
    expect(scene("in-out", "Table 2").kept.map(({ order }) => order[0])).toEqual([..."AAA"]);
    spreads("Table 4").forEach((spread, method) => expect(spread).toBeLessThan(spreads("Table 3")[method]));
  });

  it("steps and order are as stated", () => {
    const { kept, says } = scene("in-out", "Faster");
    const [original, proposed, forward] = kept;
    says(`takes ${proposed.steps} steps, against ${original.steps}`, forward.order.join(", "));
    for (const run of [original, proposed]) expect([run.order.join(""), run.B]).toEqual(["ACDBE", run.E]);
  });
});

it("Cunningham: H loses rank, S does not, and the mixes differ", () => {
  expect(scene("cunningham", "H alone").at(2).total).toBeCloseTo(2 / 3, 12);
  const { B, C } = scene("cunningham", "S mends").run();
  expect(B + C).toBeCloseTo(1, 5);
  const { run } = scene("cunningham", "G adds");
  expect(run({ start: "D" }).A).toBeCloseTo(run().A, 5);
  const [linear, sum, product] = scene("cunningham", "A sum").kept;
  expect(listRanks(sum)).toEqual(listRanks(linear));
  expect(sharesOf(product).map((row) => row[0])).toEqual([0, 0, 0, 0]);
});

it("Cunningham: the friends pass Star as α falls", () => {
  const { run, says } = scene("cunningham", "Friends");
  says(`leads with ${run().Star.toFixed(4)}`);
  expect([1, 0.3, 0.2].map((alpha) => run({ alpha }).order[0])).toEqual(["Star", "Star", "Ann"]);
});

it("Wikipedia: the drain, the listing and the farm", () => {
  expect(scene("wikipedia", "One step").run().total).toBe(0);
  const listing = scene("wikipedia", "The Python");
  listing.says(`step ${listing.run().steps} `, ...listRanks(listing.run()));
  const { run, pinned } = scene("wikipedia", "Link farms");
  expect([Math.min(...Object.values(pinned)), run().order[0]]).toEqual([pinned.D, "D"]);
});

describe("the teaching examples", () => {
  it("dead end", () => {
    const { run, says } = scene("dead-end", "Watch");
    says(`settles at ${run().total.toFixed(2)}`);
    expect(run({ d: 1 }).total).toBeCloseTo(0, 4);
    const { kept } = scene("dead-end", "Five");
    expect(kept.map(({ order }) => order[0])).toEqual([..."CCDCC"]);
    expect(new Set(kept.map((each) => listRanks(each).join())).size).toBe(4);
  });

  it("spider trap", () => {
    const held = ({ D, E, F }) => D + E + F;
    const trap = scene("spider-trap", "No way");
    expect(held(trap.run())).toBeCloseTo(1, 4);
    expect(held(trap.run({}, plus("F>B")))).toBeLessThan(0.6);
    const { run, says } = scene("spider-trap", "Jumps");
    says(`holds ${held(run()).toFixed(2)}`);
    expect(held(run({ d: 0.3 }))).toBeLessThan(0.6);
  });

  it("cycle", () => {
    const { run } = scene("cycle", "Round");
    expect(run()).toMatchObject({ status: "stopped", period: 3 });
    expect(run({}, plus("A>C")).status).toBe("converged");
    expect(sizesOf(run())).toEqual(["1.00", "1.00", "1.00", "0.00"]);
    expect(sizesOf(scene("cycle", "Damping").run())).toEqual(["1.00", "0.85", "0.85", "0.00"]);
  });

  it("islands", () => {
    const first = ({ A, B, C }) => A + B + C;
    expect(first(scene("islands", "The start decides").run())).toBeCloseTo(1, 12);
    expect(first(scene("islands", "With jumps").run())).toBeCloseTo(3 / 7, 4);
  });

  it("link farm", () => {
    const { run, pinned } = scene("link-farm", "Before");
    expect([run().order[0], pinned.Shop, pinned.Blog]).toEqual([
      "Shop",
      ...Array(2).fill(Math.min(...Object.values(pinned))),
    ]);
    const trusted = scene("link-farm", "Jump only");
    expect(trusted.run().order[0]).toBe("News");
    expect(trusted.run({}, (edges) => edges.replace("Forum>Shop,", "")).Shop).toBeCloseTo(0, 4);
  });

  it("eleven pages", () => {
    const { run, says } = scene("eleven", "One good");
    says(`C has ${run().C.toFixed(3)} and E only ${run().E.toFixed(3)}`);
    expect(scene("eleven", "Damping").run().order.slice(0, 3)).toEqual([..."BEC"]);
  });

  it("site", () => {
    expect(scene("site", "Lift").run().order.slice(0, 3)).toEqual(["Home", "Shop", "Kettle"]);
    expect(scene("site", "Turn").run().order.at(-1)).toBe("Contact");
  });

  it("personalised", () => {
    expect(scene("personalised", "Every").run().order.slice(0, 2)).toEqual(["Jazz", "Soul"]);
    expect(scene("personalised", "Three").kept.map(({ order }) => order[0])).toEqual(["Pop", "Jazz", "Rock"]);
  });

  it("tournament", () => {
    const [margins, wins] = scene("tournament", "Margins").kept;
    expect(margins.order.slice(0, 4)).toEqual(["Bears", "Owls", "Wolves", "Foxes"]);
    expect([margins.Wolves > wins.Wolves, margins.Foxes < wins.Foxes]).toEqual([true, true]);
    const narrowWolves = (edges) =>
      edges.replace("Wolves:5", "Wolves:1").replace(/Owls ?> ?Foxes/, "Owls>Foxes:9");
    const edited = scene("tournament", "Margins").run({}, narrowWolves);
    expect(edited.Foxes).toBeGreaterThan(edited.Wolves);
  });
});

describe("the lessons", () => {
  it("one good link beats five poor ones", () => {
    const { Solo, Crowd } = scene("intro", "One good").run();
    expect(Solo / Crowd).toBeCloseTo(2, 4);
  });

  it("a dead end drains all, and both cures keep the total", () => {
    const { run } = scene("intro", "Two cures");
    const totals = ["leak", "uniform", "keep"].map((dangling) => run({ dangling }).total.toFixed(4));
    expect([totals, run({ dangling: "keep" }).D.toFixed(4)]).toEqual([
      ["0.0000", "1.0000", "1.0000"],
      "1.0000",
    ]);
  });

  it("the trap keeps less as d falls, until all are level", () => {
    const { run } = scene("intro", "Damping opens");
    const held = [1, 0.85, 0.5, 0].map((d) => run({ d })).map(({ D, E, F }) => D + E + F);
    expect(held).toEqual(held.toSorted((a, b) => b - a));
    expect(new Set(run({ d: 0 }).ranks).size).toBe(1);
  });

  it("the start is forgotten with jumps, and decides without", () => {
    const agree = ([one, other]) => listRanks(one).sort().join() === listRanks(other).sort().join();
    const stops = [
      scene("intro", "The start"),
      scene("maths", "A positive"),
      scene("maths", "Without jumps"),
    ];
    expect(stops.map(({ kept }) => agree(kept))).toEqual([true, true, false]);
  });

  it("steps grow with d as stated", () => {
    const steps = (d) => Math.ceil(Math.log(1e-6) / Math.log(d)).toLocaleString("en");
    scene("intro", "What d costs").says(
      `in ${steps(0.5)} steps`,
      `in ${steps(0.85)} at`,
      `in ${steps(0.99)} at`,
    );
    expect(scene("maths", "The rate").run({ d: 0.9 }).steps / 130).toBeCloseTo(1, 1);
  });

  it("the matrices in the words are those of their scenes", () => {
    for (const [id, title, symbol] of [
      ["maths", "The matrix H", "H"],
      ["maths", "A step is", "H"],
      ["maths", "S mends", "S"],
      ["pyrron", "From weights", "S"],
    ]) {
      const { run, says } = scene(id, title);
      const { rows } = run().chain.matrices.find((matrix) => matrix.symbol === symbol);
      says(rows.map((_, to) => rows.map((row) => formatShare(row[to])).join(" & ")).join(" \\\\ "));
    }
  });
});

it("HITS and PageRank each have their leader", () => {
  expect(scene("hits", "Authorities").run().order[0]).toBe("Manual");
  const hubs = scene("hits", "Hubs");
  const level = hubs.run({}, plus("Guide>Paper"));
  expect([hubs.run().order[0], level.Guide]).toEqual(["Index", expect.closeTo(level.Index, 9)]);
  const [pageRank, authority] = scene("hits", "PageRank").kept;
  expect([pageRank.order[0], authority.Maker]).toEqual(["Maker", expect.closeTo(0, 5)]);
});

it("spam mass gives the farm away", () => {
  const { run } = scene("trustrank", "Spam mass");
  const [plain, trust] = [run({ teleport: "" }), run()];
  expect([plain.order[0], trust.Casino < plain.Casino / 2]).toEqual(["Casino", true]);
  for (const id of ["Library", "College", "Club", "Forum"]) expect(trust[id]).toBeGreaterThan(plain[id]);
  expect(run({}, (edges) => edges.replace(", Forum>Casino", "")).Casino).toBeCloseTo(0, 5);
});
