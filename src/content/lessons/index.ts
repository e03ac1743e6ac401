// The built-in lessons. Each is Markdown, like a teacher's own.
import type { LessonId, Level } from "../../document/link/lessonKeys";

export const LESSONS: Record<LessonId, { readonly title: string; readonly summary: string }> = {
  intro: {
    title: "How PageRank works",
    summary: "From a search to the random surfer, and on to link farms. No matrices.",
  },
  maths: {
    title: "The maths of PageRank",
    summary: "The matrices, the eigenvector, and why and how fast it converges.",
  },
  practice: { title: "Practice", summary: "Endless small exercises at four levels, marked as you go." },
};

export const LEVEL_NAMES: Record<Level, string> = {
  1: "One step",
  2: "Jumps and dead ends",
  3: "Limits and lifts",
  4: "Matrices",
};
