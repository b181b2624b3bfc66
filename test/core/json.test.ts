import { expect, test } from "vitest";
import { parseExactJson, wellFormedJson } from "../../src/core/json.js";

test.each([
  ['{"seed": 9007199254740993}', { seed: "9007199254740993" }],
  ["[-18446744073709551615, 9007199254740991]", ["-18446744073709551615", 9007199254740991]],
  ['["\\" 9007199254740993", 0.50000000000000000, 10000000000000000e-16]', ['" 9007199254740993', 0.5, 1]],
  ["9007199254740993 and more", undefined],
])("%s loses no digit of an integer", (text, value) => expect(parseExactJson(text)).toEqual(value));

test("half a character is replaced, and text that only looks like one is kept", () => {
  const texts = ["😀".slice(0, 1), "😀", "\\ud83d", `\\${"😀".slice(1)}`];
  expect(JSON.parse(wellFormedJson(texts))).toEqual(["\ufffd", "😀", "\\ud83d", "\\\ufffd"]);
});
