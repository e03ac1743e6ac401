// A lesson in JSON, once it has been read.
import type { Settings } from "../../rank/settings";
import type { Printed } from "../../study/printed/printedTypes";

/** Where nodes are drawn, by id, with y downwards. */
export type PrintedLayout = Readonly<Record<string, readonly [x: number, y: number]>>;

/** A graph and its settings. What it leaves out comes from its example. */
export interface StopScene {
  readonly example?: string;
  /** Arrow text. */
  readonly edges?: string;
  readonly layout?: PrintedLayout;
  readonly settings?: Partial<Settings>;
}

export interface StopRun {
  readonly name?: string;
  /** Laid over the stop's settings. */
  readonly settings: Partial<Settings>;
}

export interface WalkStop extends StopScene {
  readonly title: string;
  /** Markdown. */
  readonly text: string;
  /** One thing to try. */
  readonly task?: string;
  /** The step to show, paused; or "play" to play from the start. */
  readonly at?: number | "end" | "play";
  /** The id of a node. */
  readonly select?: string;
  readonly tab?: string;
  /** Runs kept side by side. */
  readonly runs?: readonly StopRun[];
  /** The scene whose final ranks are pinned for before and after. What it leaves out is the stop's. */
  readonly pin?: StopScene;
  readonly printed?: readonly Printed[];
}

export interface Walk {
  readonly title: string;
  readonly stops: readonly WalkStop[];
}
