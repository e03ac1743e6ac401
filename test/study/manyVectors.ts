// The search for many vectors on one graph. Nearly all of its runs are the same whatever was pasted, so they are made once.
import { readPasted } from "../../src/formats/ranks/pasted";
import { DEFAULTS } from "../../src/rank/settings";
import { families } from "../../src/study/match/conventions";
import { Judge } from "../../src/study/match/judge";
import { mistakenRuns } from "../../src/study/match/mistakenRuns";
import { readingsOf } from "../../src/study/match/readings";
import { budgetFor, Search } from "../../src/study/match/search";

/** The best fit for each text, from every run that costs up to `mostCost`, and from the d and jumps fitted to it. */
export function bestFits(graph, texts, mostCost) {
  const known = families(graph, DEFAULTS);
  const limits = { work: budgetFor(graph) };
  const judges = texts.map(
    (text) => new Judge(readingsOf(graph, readPasted(text, graph)), graph.ids.length, DEFAULTS),
  );
  const all = {
    readings: [],
    finest: 1e-10,
    mostCost,
    hold: (candidate, ranks, step) => judges.forEach((judge) => judge.hold(candidate, ranks, step)),
  };
  new Search(graph, all, limits).runMistaken(mistakenRuns(graph, DEFAULTS), 0.3).run(known, mostCost);
  return judges.map((judge) => {
    new Search(graph, judge, { ...limits, onlyLimits: true }).run(known, 0);
    return judge.fits[0];
  });
}
