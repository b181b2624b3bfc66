import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { resolveIn } from "../../src/core/files.js";

test("resolveIn agrees with path.resolve", () => {
  const piece = fc.constantFrom("a", "b.c", ".", "..", "...", ".a", "a.", "", " ", "\n");
  const text = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join("/"));
  const either = fc.oneof(
    text,
    text.map((name) => `/${name}`),
  );
  const property = fc.property(either, either, (dir, name) => {
    expect(resolveIn(dir, name)).toBe(path.resolve(dir, name));
  });
  fc.assert(property, { seed: 1, numRuns: 20_000 });
});
