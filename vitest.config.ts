import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{js,ts}"],
    setupFiles: ["test/seed.ts"],
    testTimeout: 60_000,
    // Files share their modules, so a test puts back any store or global that it changes.
    isolate: false,
    // The default leaves one core idle, which is half of a small computer.
    maxWorkers: "100%",
  },
});
