import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // The tests mostly wait for the processes that they start.
    maxWorkers: "100%",
    // Most tests start the bundled program, and some a real compiler.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
