// What links and tabs hold from before stops had names. Never change an entry: stops may move, but these stay.

/** The stops that the numbers from 1 mean, by the id of a lesson or an example. */
const NUMBERED: Readonly<Record<string, string>> = {
  intro:
    "votes one-step total repeat good-link dead-ends cures traps cycles jumps step-with-jumps open-trap surfers start cost weights personalised link-farm trust lift recap",
  maths:
    "h product s g step-with-g eigenvector reducible unique second-eigenvalue rate linear-system weights personalised recap",
  attard: "graph step weights matrix ranks classic dead-end rescaling",
  pyrron: "graph shares final-matrix convergence limit iterated two-results",
  "in-out":
    "graph earlier-methods weights step table-1 table-2 table-3 table-4 speed two-entries equation-10 reversed as-drawn equation-3 one-figure",
  cunningham: "graph h lost-rank s g counting mixing friends evidence sum-or-product",
  wikipedia: "graph three-links one-step damping repeats python link-farms total-n",
  "four-pages": "leader",
  "dead-end": "total rules",
  "spider-trap": "trap jumps",
  cycle: "cycle damping eigenvalues",
  islands: "start jumps",
  "link-farm": "farm trust",
  eleven: "good-link damping",
  site: "lift cheirank",
  personalised: "jazz listeners",
  tournament: "wins margins",
  hits: "authorities hubs pagerank",
  trustrank: "spam-mass wrong-page",
};

/** Undefined where no stop had that number. */
export const releasedStop = (id: string, number: number): string | undefined =>
  Object.hasOwn(NUMBERED, id) ? NUMBERED[id].split(" ")[number - 1] : undefined;

/** Where answers were stored, by stop. Remove a stop from here when its question or its choices change. */
export const RELEASED_ANSWERS: Record<"intro" | "maths", Readonly<Record<string, string | undefined>>> = {
  intro: {
    "one-step": "8a2d1b69cb5537c8/ask",
    total: "f2f243d5e7ce5e91/106",
    "good-link": "abe701b4cad125b7/137",
    "dead-ends": "2bd142eaaecc50ea/ask",
    traps: "980f1d234c09a7b8/ask",
    "step-with-jumps": "cd3a71e0a0d29adf/ask",
    "open-trap": "22023d2f1a6f8485/149",
    cost: "8f9095a4c4f05429/273",
    weights: "ceeb2b00b8dd2a69/ask",
    "link-farm": "246156008e46e436/260",
    lift: "d323c41b6cccfd1c/ask",
  },
  maths: {
    h: "53a4aaf2b429a10c/337",
    product: "fc66ce026a1d62e2/ask",
    s: "5ce4c4dcdef261df/ask",
    g: "2b24907bdaddbd5f/264",
    "step-with-g": "8a1175c7c22a4a8e/ask",
    eigenvector: "aa405118dbc1272e/ask",
    reducible: "51f7113d3f46322f/162",
    rate: "1c9e5e8fe897049a/309",
    "linear-system": "882d1f421cc0f938/ask",
    weights: "10671516dfb62ae3/ask",
  },
};
