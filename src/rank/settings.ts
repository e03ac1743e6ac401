// The one table of settings. The page's controls, the link's keys, the command's flags and help all come from it.
import { VARIANTS, type VariantName } from "./variants";

export interface Choice {
  /** Plain words, for a menu. */
  readonly label: string;
  /** A few words that name a run with this value among others. */
  readonly short: string;
  readonly help: string;
}

interface Described {
  readonly label: string;
  /** What a book calls it, where that differs. */
  readonly term?: string;
  readonly help: string;
}

export interface ChoiceSetting<Value extends string = string> extends Described {
  readonly kind: "choice";
  readonly choices: Readonly<Record<Value, Choice>>;
  readonly fallback: Value;
}

export interface NumberSetting extends Described {
  readonly kind: "number";
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
  readonly fallback: number;
}

/** Its value is the text of a `NodeMix`. */
export interface NodesSetting extends Described {
  readonly kind: "nodes";
  readonly fallback: string;
}

export type Setting = ChoiceSetting | NumberSetting | NodesSetting;

function choice<Value extends string>(
  described: Described,
  fallback: NoInfer<Value>,
  choices: Record<Value, Choice>,
): ChoiceSetting<Value> {
  return { kind: "choice", ...described, fallback, choices };
}

const option = (label: string, short: string, help: string): Choice => ({ label, short, help });

const number = (setting: Omit<NumberSetting, "kind">): NumberSetting => ({ kind: "number", ...setting });

const nodes = (described: Described): NodesSetting => ({ kind: "nodes", ...described, fallback: "" });

export const SETTINGS = {
  variant: choice<VariantName>(
    { label: "Variant", help: "A bundle of the other settings; a setting given beside it wins." },
    "standard",
    VARIANTS,
  ),
  d: number({
    label: "Damping factor",
    help: "The chance of following a link.",
    min: 0,
    max: 1,
    fallback: 0.85,
  }),
  weights: choice({ label: "Link weights", help: "Where link weights come from." }, "given", {
    given: option("As given", "Given weights", "Each link has the weight written on it."),
    equal: option("All equal", "Equal weights", "Every link has weight 1."),
    popularity: option(
      "Popularity",
      "Popularity weights",
      "A link weighs more when its target has many links in and out.",
    ),
    "in-out": option(
      "In-out",
      "In-out weights",
      "A target's links in and out, measured against the nodes that link to the source.",
    ),
    motif: option(
      "Motifs (triangles)",
      "Motif weights",
      "A link weighs more when it lies in a chosen kind of triangle.",
    ),
  }),
  split: choice(
    { label: "Splitting rank", term: "normalisation", help: "How weights become shares." },
    "proportional",
    {
      proportional: option("In proportion", "Proportional split", "A node's shares total 1."),
      raw: option("Raw weights", "Raw split", "The weights are the shares, so rank may be lost or made."),
      article: option(
        "ArticleRank",
        "Article split",
        "A node divides by its total weight plus the mean total.",
      ),
      "two-step": option(
        "Two steps (W·A)",
        "Two-step split",
        "The shares are W·A: rank flows two links upstream.",
      ),
      "two-step-table": option(
        "Two steps, by column total",
        "Two-step table",
        "Each non-zero entry of W·A becomes 1 over its column's total.",
      ),
      "co-citation": option(
        "Co-citation (HITS)",
        "Co-citation",
        "The shares are WᵀW: rank flows back to the pages that link here, and on along their links.",
      ),
    },
  ),
  dangling: choice(
    { label: "Dead ends", term: "dangling nodes", help: "What becomes of a dead end's rank." },
    "teleport",
    {
      teleport: option("Hand on, like a jump", "Dead ends jump", "It lands where jumps land."),
      uniform: option("Spread evenly", "Dead ends spread", "It is spread evenly over all nodes."),
      keep: option("Keep the rank", "Dead ends keep", "It stays put."),
      leak: option("Lose the rank", "Dead ends leak", "It is lost."),
      rescale: option(
        "Lose it, then rescale",
        "Leak, rescale",
        "It is lost, and after each step the ranks are divided by their total.",
      ),
      delete: option(
        "Delete them, then fill in",
        "Dead ends deleted",
        "They are deleted, the rest is ranked, and they are then filled in from it.",
      ),
    },
  ),
  teleport: nodes({
    label: "Jumps land on",
    term: "teleport",
    help: "Where jumps land: A,B or A:3,B:1. Empty is every node alike.",
  }),
  start: nodes({
    label: "Start from",
    help: "The ranks at step 0: A,B or A:3,B:1, or zero. Empty is every node alike.",
  }),
  scale: choice({ label: "Scale", help: "How values are shown; the run is the same." }, "1", {
    "1": option("Total 1", "Total 1", "Ranks are shown as computed."),
    n: option("Total N (average 1)", "Total N", "Every value is shown times the number of nodes."),
    max: option("Largest 1", "Largest 1", "Each step's values are shown divided by its largest."),
  }),
  direction: choice({ label: "Direction", help: "Which way links are followed." }, "forward", {
    forward: option("Along the links", "Forward", "Links are followed as drawn."),
    reverse: option("Against the links", "Reversed", "Every link is turned round."),
    both: option("Both ways", "Both ways", "Each link's mirror image is added."),
  }),
  loops: choice(
    { label: "Self-links", term: "loops", help: "Whether a node's link to itself counts." },
    "keep",
    {
      keep: option("Count them", "Self-links count", "A self-link is a link like any other."),
      ignore: option("Ignore them", "No self-links", "Self-links are dropped first."),
    },
  ),
  solver: choice({ label: "Solver", help: "How the ranks are found." }, "power", {
    power: option("Power method", "Power method", "All nodes are updated at once."),
    "gauss-seidel": option(
      "Gauss–Seidel",
      "Gauss–Seidel",
      "One node at a time, each from the newest values.",
    ),
    algebraic: option("Algebraic (direct)", "Algebraic", "The limit itself, with no steps shown."),
    surfer: option("Random surfers", "Surfers", "Seeded walkers count their visits."),
  }),
  norm: choice(
    { label: "Measure change by", term: "norm", help: "How the change between two steps is measured." },
    "l1",
    {
      l1: option("Sum of changes (L1)", "L1 norm", "The sum of the nodes' changes."),
      l2: option("Euclidean length (L2)", "L2 norm", "The root of the sum of their squares."),
      max: option("Largest change (max)", "Max norm", "The largest change of any node."),
    },
  ),
  tol: number({
    label: "Tolerance",
    help: "Stop at the first step whose change is below it; 0 runs every step.",
    min: 0,
    max: Infinity,
    fallback: 1e-6,
  }),
  "max-steps": number({
    label: "Most steps",
    help: "Stop here if the run has not converged.",
    min: 0,
    max: 10_000_000,
    whole: true,
    fallback: 2000,
  }),
  motif: choice({ label: "Motif", help: "The triangle that motif weights count." }, "M6", {
    M1: option("M1", "M1", "a→b→c→a"),
    M2: option("M2", "M2", "a↔b, b→c→a"),
    M3: option("M3", "M3", "a↔b↔c, c→a"),
    M4: option("M4", "M4", "a↔b↔c↔a"),
    M5: option("M5", "M5", "a→b→c, a→c"),
    M6: option("M6", "M6", "a→b, a→c, b↔c"),
    M7: option("M7", "M7", "b→a, c→a, b↔c"),
  }),
  alpha: number({
    label: "Part of plain links",
    term: "α",
    help: "For motif weights: the part of the plain links.",
    min: 0,
    max: 1,
    fallback: 0.5,
  }),
  mix: choice({ label: "Mix", help: "How links A and motif counts C make a weight." }, "linear", {
    linear: option("Linear", "Linear mix", "αA + (1−α)C"),
    "power-sum": option("Sum of powers", "Power sum", "A^α + C^(1−α), entry by entry"),
    "power-product": option("Product of powers", "Power product", "A^α × C^(1−α), entry by entry"),
    normalised: option(
      "Linear, normalised first",
      "Normalised mix",
      "αA/O(u) + (1−α)C/√(c(u)·c(v)), where O counts a node's links out and c totals its motif counts",
    ),
  }),
  surfers: number({
    label: "Surfers",
    help: "For the surfer solver: how many walk.",
    min: 1,
    max: 1_000_000,
    whole: true,
    fallback: 100,
  }),
  seed: number({
    label: "Seed",
    help: "For the surfer solver: the same seed gives the same walk.",
    min: 0,
    max: 2 ** 32 - 1,
    whole: true,
    fallback: 1,
  }),
};

export type SettingKey = keyof typeof SETTINGS;

/** A value for every setting. `variant` only records where the others came from. */
export type Settings = { readonly [Key in SettingKey]: (typeof SETTINGS)[Key]["fallback"] };

export const SETTING_KEYS = Object.keys(SETTINGS) as SettingKey[];

export const isSettingKey = (key: string): key is SettingKey => Object.hasOwn(SETTINGS, key);

export const DEFAULTS = Object.fromEntries(
  SETTING_KEYS.map((key) => [key, SETTINGS[key].fallback]),
) as Settings;

/** Whether the setting has any effect on a run with these settings. */
export function applies(key: SettingKey, { weights, solver }: Settings): boolean {
  if (key === "motif" || key === "alpha" || key === "mix") return weights === "motif";
  if (key === "surfers" || key === "seed") return solver === "surfer";
  if (key === "tol" || key === "norm") return solver === "power" || solver === "gauss-seidel";
  if (key === "max-steps" || key === "start") return solver !== "algebraic";
  return true;
}
