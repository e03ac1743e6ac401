// The built-in lessons. Each is Markdown, like a teacher's own.
import type { LessonId, Level } from "../../document/link/lessonKeys";
import intro from "./intro.md?raw";
import maths from "./maths.md?raw";

export const LESSONS: Record<LessonId, { readonly title: string; readonly summary: string }> = {
  intro: {
    title: "How PageRank works",
    summary: "Fifteen minutes, from one step by hand to link farms. No matrices.",
  },
  maths: {
    title: "The maths of PageRank",
    summary: "The matrices, the eigenvector, and why and how fast it converges.",
  },
  practice: { title: "Practice", summary: "Endless small exercises at three levels, marked as you go." },
};

export const LEVEL_NAMES: Record<Level, string> = {
  1: "One step",
  2: "Jumps and dead ends",
  3: "Limits and lifts",
};

export const LESSON_TEXTS = { intro, maths };
