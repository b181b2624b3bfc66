import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Most tests start the bundled program, and some a real compiler.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
