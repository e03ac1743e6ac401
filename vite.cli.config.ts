import { chmodSync } from "node:fs";
import { defineConfig, type Plugin } from "vite";
import { appendNotices, collectPackages } from "./scripts/notices.js";

/** A global install of a clone is a link to this very file. */
const makeExecutable: Plugin = {
  name: "make-executable",
  writeBundle: ({ dir }) => chmodSync(`${dir}/cli.js`, 0o755),
};

export default defineConfig({
  plugins: [collectPackages(), appendNotices(), makeExecutable],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: "src/cli/main.ts",
    target: "node20",
    emptyOutDir: false,
    minify: true,
    reportCompressedSize: false,
    rolldownOptions: {
      output: {
        entryFileNames: "cli.js",
        chunkFileNames: "cli/[name].js",
        banner: ({ isEntry }) => (isEntry ? "#!/usr/bin/env node" : ""),
      },
    },
  },
});
