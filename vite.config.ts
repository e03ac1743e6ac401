import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { collectPackages } from "./scripts/notices.js";
import { onePage } from "./scripts/page/onePage.js";
import { slimCytoscape } from "./scripts/page/slimCytoscape.js";
import { workerFromChunks } from "./scripts/page/worker.js";

export default defineConfig({
  plugins: [react(), collectPackages(), slimCytoscape(), workerFromChunks(), onePage()],
  build: { reportCompressedSize: false, chunkSizeWarningLimit: Infinity },
});
