// From `links` to `weight` to `share`, each a dictionary by (source, target).
import { MOTIF_LINKS } from "../../../rank/motifs";
import { SETTINGS, type Settings } from "../../../rank/settings";
import type { ScriptPart } from "./code";

const OVER = `def over(top, bottom):
    return top / bottom if bottom else 0`;

const NEIGHBOURS = `targets = {node: [] for node in nodes}
sources = {node: [] for node in nodes}
for u, v in links:
    targets[u].append(v)
    sources[v].append(u)`;

const byDegrees = (peers: "targets" | "sources", operator: "*" | "+"): string[] => [
  NEIGHBOURS,
  OVER,
  `# w(u→v) = I(v)/ΣI(p) ${operator} O(v)/ΣO(p), p over the nodes that ${peers === "targets" ? "u links to" : "link to u"}
weight = {}
for u in nodes:
    total_in = sum(len(sources[p]) for p in ${peers}[u])
    total_out = sum(len(targets[p]) for p in ${peers}[u])
    for v in targets[u]:
        weight[u, v] = over(len(sources[v]), total_in) ${operator} over(len(targets[v]), total_out)`,
];

const MIXES: Record<Settings["mix"], string> = {
  linear: "alpha * a + (1 - alpha) * c",
  "power-sum": "a + (c ** (1 - alpha) if c else 0)",
  "power-product": "a * (c ** (1 - alpha) if c else 0)",
  normalised:
    "(a and alpha / out_links[pair[0]]) + (c and (1 - alpha) * c / (held[pair[0]] * held[pair[1]]) ** 0.5)",
};

const TOTALS = `out_links = Counter(u for u, v in links)
held = Counter(u for u, v in count.elements())`;

const byMotifs = ({ motif, alpha, mix }: Settings): string[] => [
  `# Count the triples whose links are exactly ${motif}: ${SETTINGS.motif.choices[motif].help}
motif = {${MOTIF_LINKS[motif].map(([from, to]) => `(${from}, ${to})`).join(", ")}}
pairs = list(permutations(range(3), 2))
shapes = [{(p[i], p[j]) for i, j in motif} for p in permutations(range(3))]
later = {node: set() for node in nodes}
for u, v in links:
    if u != v:
        later[min(u, v)].add(max(u, v))
count = Counter()
for triple in ((u, v, w) for u in nodes for v in later[u] for w in later[u] & later[v]):
    if {(i, j) for i, j in pairs if (triple[i], triple[j]) in links} in shapes:
        count.update(permutations(triple, 2))`,
  mix === "normalised" ? TOTALS : "",
  `alpha = ${alpha}
weight = {}
for pair in [*links, *sorted(count)]:
    a, c = int(pair in links), count[pair]
    weight[pair] = ${MIXES[mix]}`,
];

const WEIGHTS: Record<Settings["weights"], (settings: Settings) => string[]> = {
  given: () => ["weight = links"],
  equal: () => ["weight = dict.fromkeys(links, 1)"],
  popularity: () => byDegrees("targets", "*"),
  "in-out": () => byDegrees("sources", "+"),
  motif: byMotifs,
};

const OUT = `out = dict.fromkeys(nodes, 0)
for (u, v), w in weight.items():
    out[u] += w`;

const TWO_STEPS = `# W·A: along each path i → k → j, rank flows back from j to i.
share = Counter()
for (i, k), w in weight.items():
    for j in targets[k]:
        share[j, i] += w`;

const SPLITS: Record<Settings["split"], string[]> = {
  proportional: [OUT, "share = {(u, v): w / out[u] for (u, v), w in weight.items() if w}"],
  raw: ["share = weight"],
  article: [
    OUT,
    `mean = sum(out.values()) / len(nodes)
share = {(u, v): w / (out[u] + mean) for (u, v), w in weight.items() if w}`,
  ],
  "two-step": [NEIGHBOURS, TWO_STEPS],
  "two-step-table": [
    NEIGHBOURS,
    TWO_STEPS,
    `# Each entry becomes 1 over its column's total.
column = Counter()
for (j, i), w in share.items():
    column[j] += w
share = {(j, i): 1 / column[j] for (j, i), w in share.items() if w}`,
  ],
  "co-citation": [
    `# WᵀW: rank flows back from u to each hub that links to it, and on to that hub's targets.
cited = {node: [] for node in nodes}
for (hub, v), w in weight.items():
    cited[hub].append((v, w))
share = Counter()
for (hub, u), back in weight.items():
    for v, on in cited[hub]:
        share[u, v] += back * on`,
  ],
};

export function sharesPart(settings: Settings): ScriptPart {
  const paragraphs = [...new Set([...WEIGHTS[settings.weights](settings), ...SPLITS[settings.split]])];
  const uses = (name: string): boolean => paragraphs.some((code) => code.includes(`${name}(`));
  const imports = [
    ...(uses("Counter") ? ["from collections import Counter"] : []),
    ...(uses("permutations") ? ["from itertools import permutations"] : []),
  ];
  return { imports, paragraphs: settings.dangling === "delete" ? deleting(paragraphs) : paragraphs };
}

/** The shares are needed twice: of the whole graph, and of what is left of it. */
function deleting(paragraphs: readonly string[]): string[] {
  const body = [...paragraphs.filter(Boolean), "return share"].join("\n\n").replace(/^(?=.)/gm, "    ");
  return [
    `def shares_of(nodes, links):\n${body}`,
    `# Nodes with no link out are deleted, with their links in, until none is left.
whole, deleted = shares_of(nodes, links), []
while len(givers := {u for u, v in links}) < len(nodes):
    deleted += [node for node in nodes if node not in givers]
    nodes = [node for node in nodes if node in givers]
    links = {(u, v): w for (u, v), w in links.items() if v in givers}
share = shares_of(nodes, links)`,
  ];
}
