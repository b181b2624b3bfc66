import { defineConfig } from "vitest/config";

// Vitest is only the harness here: it reads the TypeScript, and ends the loopback service afterwards.
export default defineConfig({
  test: {
    include: ["bench/shards/*.measure.ts"],
    testTimeout: 7_200_000,
    hookTimeout: 600_000,
    fileParallelism: false,
    disableConsoleIntercept: true,
  },
});
