// The Markdown of every built-in lesson and walk. Import it dynamically: most visits never need it.
import intro from "./intro.md?raw";
import maths from "./maths.md?raw";

const walks = import.meta.glob<string>("../walks/*.md", { query: "?raw", import: "default", eager: true });

/** By the id of the lesson, or of the example. */
export const TEXTS: Readonly<Record<string, string>> = {
  intro,
  maths,
  ...Object.fromEntries(
    Object.entries(walks).map(([path, text]) => [path.replace(/^.*\/|\.md$/g, ""), text]),
  ),
};
