import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/findBrowser.js";

export default defineConfig({
  testDir: "test/browser",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    launchOptions: findBrowser(),
    // A new window costs three times what loading the page does. test/browser/fixtures.ts empties it between tests.
    reuseContext: true,
    viewport: { width: 1366, height: 768 },
    // Nothing plays or glides unless the test calls `explorer.allowMotion()`.
    reducedMotion: "reduce",
    permissions: ["clipboard-read", "clipboard-write"],
  },
});
