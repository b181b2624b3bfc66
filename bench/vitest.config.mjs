import { defineConfig } from "vitest/config";

// vitest gives the benchmarks the tests' projects and loopback service. They check outputs, and only print times.
export default defineConfig({
  test: {
    include: ["bench/**/*.measure.ts"],
    fileParallelism: false,
    testTimeout: 7_200_000,
    hookTimeout: 600_000,
    disableConsoleIntercept: true,
  },
});
