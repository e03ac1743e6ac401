import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { finishPage } from "./scripts/finishPage.js";
import { collectPackages } from "./scripts/notices.js";

export default defineConfig({
  plugins: [react(), collectPackages(), viteSingleFile(), finishPage()],
  // A module worker never answers when the page is opened from disk.
  worker: { format: "iife", plugins: () => [collectPackages()] },
  build: { modulePreload: false, reportCompressedSize: false },
});
