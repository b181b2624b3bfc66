import { expect, test } from "vitest";
import { parseJsonWithSeeds, wellFormedJson } from "../../src/core/json.js";

test.each([
  ['{"seed": 9007199254740993}', { seed: "9007199254740993" }],
  [
    '{"SV_SEED": -18446744073709551615, "seed": 9007199254740991}',
    { SV_SEED: "-18446744073709551615", seed: 9007199254740991 },
  ],
  ['{"name": "seed", "nanoseconds": 10000000000000000}', { name: "seed", nanoseconds: 1e16 }],
  ['{"a\\"seed": 10000000000000000, "seed": 10000000000000000e-16}', { 'a"seed': 1e16, seed: 1 }],
  ["9007199254740993 and more", undefined],
])("%s loses no digit of a seed, and keeps other numbers", (text, value) =>
  expect(parseJsonWithSeeds(text)).toEqual(value),
);

test("half a character is replaced, and text that only looks like one is kept", () => {
  const texts = ["😀".slice(0, 1), "😀", "\\ud83d", `\\${"😀".slice(1)}`];
  expect(JSON.parse(wellFormedJson(texts))).toEqual(["\ufffd", "😀", "\\ud83d", "\\\ufffd"]);
});
