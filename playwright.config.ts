import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/findBrowser.js";

export default defineConfig({
  testDir: "test/browser",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  // A test that passes only when tried again is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: { viewport: { width: 1366, height: 768 }, launchOptions: findBrowser() },
});
