import { defineConfig } from "vite";
import { declarations } from "./scripts/declarations.js";
import { appendNotices, collectPackages } from "./scripts/notices.js";

const ENTRY = "src/library/index.ts";

export default defineConfig({
  plugins: [collectPackages(), appendNotices(), declarations(ENTRY)],
  publicDir: false,
  build: {
    outDir: "dist/library",
    target: "es2023",
    minify: false,
    reportCompressedSize: false,
    lib: {
      // The readers get a chunk of their own, which a bundler leaves out where `readGraph` is not used.
      entry: { index: ENTRY, pagerank: "src/library/pagerank.ts", readGraph: "src/library/readGraph.ts" },
      formats: ["es"],
    },
  },
});
