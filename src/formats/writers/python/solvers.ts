// From `share` to the matrix M, and from that to `ranks`.
import type { Graph } from "../../../graph/graph";
import { isZeroStart } from "../../../rank/mixVector";
import type { Settings } from "../../../rank/settings";
import { pythonMix, type ScriptPart } from "./code";

/** Past this, a full matrix takes too much memory. */
const MOST_DENSE = 2000;

const DENSE = `M = np.zeros((n, n))
for (u, v), part in share.items():
    M[place[v], place[u]] = part`;

const SPARSE = `rows, columns = [place[v] for u, v in share], [place[u] for u, v in share]
M = csr_array((list(share.values()), (rows, columns)), shape=(n, n), dtype=float)`;

const VECTOR = `def vector(weights):
    values = np.array([weights.get(node, 0) for node in nodes], dtype=float)
    return values / values.sum()`;

const EVEN = "np.full(n, 1 / n)";

const LIKE_A_JUMP = {
  all: " + x[dead].sum() * teleport",
  one: " + x[dead].sum() * teleport[v]",
  matrix: " + np.outer(teleport, dead)",
};

const FILLING_IN = `# The deleted nodes are filled in, last deleted first, by the whole graph's shares.
gets = {node: [] for node in nodes + deleted}
for (u, v), part in whole.items():
    gets[v].append((u, part))
for v in reversed(deleted):
    ranks[v] = sum(part * ranks.get(u, 0) for u, part in gets[v])
nodes += deleted`;

/** The dead ends' rank as it is added to M @ x, to row v of that, and to M itself. */
const DEAD_ENDS: Record<Settings["dangling"], { all: string; one: string; matrix: string }> = {
  teleport: LIKE_A_JUMP,
  uniform: { all: " + x[dead].sum() / n", one: " + x[dead].sum() / n", matrix: " + dead / n" },
  keep: { all: " + x * dead", one: " + x[v] * dead[v]", matrix: " + np.diag(dead)" },
  leak: { all: "", one: "", matrix: "" },
  rescale: { all: "", one: "", matrix: "" },
  delete: LIKE_A_JUMP,
};

const powerStep = ({ dangling }: Settings): string => `def step(x):
    x = d * (M @ x${DEAD_ENDS[dangling].all}) + (1 - d) * teleport
    return ${dangling === "rescale" ? "x / (x.sum() or 1)" : "x"}`;

const sweep = ({
  dangling,
}: Settings): string => `# Gauss–Seidel: one node at a time, each from the newest values.
def step(x):
    x = x.copy()
    for v in range(n):
        x[v] = d * ((M[[v]] @ x)[0]${DEAD_ENDS[dangling].one}) + (1 - d) * teleport[v]
    return x`;

const NORMS: Record<Settings["norm"], string> = { l1: "1", l2: "2", max: "np.inf" };

const repeat = ({ norm, tol, "max-steps": maxSteps }: Settings, next = "step(x)"): string => `x = start
for _ in range(${maxSteps}):
    x, before = ${next}, x
    if x.sum() > 1e12:
        raise SystemExit("Diverged: the total grows without bound.")
    if np.linalg.norm(x - before, ${NORMS[norm]}) < ${tol}:
        break${tol > 0 ? `\nelse:\n    print("Stopped after ${maxSteps} steps, before converging.")` : ""}`;

function limit(settings: Settings, isDense: boolean): string[] {
  const { d, split, dangling } = settings;
  if (isDense && d < 1 && dangling !== "rescale" && (split === "proportional" || split === "article")) {
    return [`P = M${DEAD_ENDS[dangling].matrix}\nx = np.linalg.solve(np.eye(n) - d * P, (1 - d) * teleport)`];
  }
  const steps = repeat({ ...settings, norm: "l1", tol: 1e-14, "max-steps": 1e6 }, "(x + step(x)) / 2");
  return [powerStep(settings), `# Half steps have the same limit as whole ones, and cannot cycle.\n${steps}`];
}

const DEAD_END_MOVES: Partial<Record<Settings["dangling"], string>> = {
  teleport: "pick(teleport)",
  uniform: `pick(${EVEN})`,
  keep: "u",
};

const walk = ({ seed, surfers, dangling, "max-steps": maxSteps }: Settings, isDense: boolean): string[] => [
  `# PageRank Explorer's own random numbers, so that the surfers take the same walk.
def randoms(state):
    while True:
        state = (state + 0x9E3779B9) % 2**32
        bits = (state ^ state >> 16) * 0x85EBCA6B % 2**32
        bits = (bits ^ bits >> 13) * 0xC2B2AE35 % 2**32
        yield (bits ^ bits >> 16) / 2**32`,
  `random = randoms(${seed})`,
  `def pick(chances):
    totals = chances.cumsum()
    return totals.searchsorted(next(random) * totals[-1], side="right")`,
  `def move(u):
    if next(random) >= d:
        return pick(teleport)
    if dead[u]:
        return ${DEAD_END_MOVES[dangling]}
    return pick(${isDense ? "M[:, u]" : "M[:, [u]].toarray()"})`,
  `surfers = [pick(start) for _ in range(${surfers})]
visits = np.bincount(surfers, minlength=n)
for _ in range(${maxSteps}):
    surfers = [move(u) for u in surfers]
    visits += np.bincount(surfers, minlength=n)
x = visits / visits.sum()`,
];

const SOLVERS: Record<Settings["solver"], (settings: Settings, isDense: boolean) => string[]> = {
  power: (settings) => [powerStep(settings), repeat(settings)],
  "gauss-seidel": (settings) => [sweep(settings), repeat(settings)],
  algebraic: limit,
  surfer: walk,
};

export function solverPart(graph: Graph, settings: Settings): ScriptPart {
  const isDense = graph.ids.length <= MOST_DENSE;
  const fromZero = isZeroStart(settings.start);
  const teleport = pythonMix(graph, "teleport", settings.teleport);
  const start = fromZero ? undefined : pythonMix(graph, "start", settings.start);
  // At d = 1, steps from nothing would never reach the algebraic solver's stationary vector.
  const plainStart =
    fromZero && !(settings.solver === "algebraic" && settings.d === 1) ? "np.zeros(n)" : EVEN;
  return {
    packages: isDense ? ["numpy"] : ["numpy", "scipy"],
    imports: ["import numpy as np", ...(isDense ? [] : ["from scipy.sparse import csr_array"])],
    paragraphs: [
      `# M[v, u] is the share of u's rank that v receives.
n = len(nodes)
place = {node: i for i, node in enumerate(nodes)}
${isDense ? DENSE : SPARSE}
dead = np.ones(n) @ M == 0`,
      teleport || start ? VECTOR : "",
      `d = ${settings.d}
teleport = ${teleport ? `vector(${teleport})` : EVEN}
start = ${start ? `vector(${start})` : plainStart}`,
      ...SOLVERS[settings.solver](settings, isDense),
      "ranks = dict(zip(nodes, x))",
      settings.dangling === "delete" ? FILLING_IN : "",
    ],
  };
}
