import type { Json } from "../core/json.js";

const WORDS = new Map<string, Json>([
  ["", null],
  ["~", null],
]);
const MEANINGS = { null: null, true: true, yes: true, on: true, false: false, no: false, off: false };
for (const [word, value] of Object.entries(MEANINGS)) {
  for (const spelling of [word, word.toUpperCase(), word.charAt(0).toUpperCase() + word.slice(1)]) {
    WORDS.set(spelling, value);
  }
}

const INTEGER = /^(0|[1-9][\d_]*|0b[01_]+|0x[\da-fA-F_]+)$/;
const OCTAL = /^0[0-7_]+$/;
const FLOAT = /^(\d[\d_]*\.[\d_]*|\.\d[\d_]*)([eE][-+]\d+)?$/;
const BASE_60 = /^([1-9][\d_]*(:[0-5]?\d)+|\d[\d_]*(:[0-5]?\d)+\.[\d_]*)$/;

function magnitude(text: string): number {
  const digits = text.replaceAll("_", "");
  if (FLOAT.test(text)) return Number(digits);
  if (BASE_60.test(text)) return digits.split(":").reduce((sum, part) => sum * 60 + Number(part), 0);
  const integer = INTEGER.test(text) ? Number(digits) : OCTAL.test(text) ? Number.parseInt(digits, 8) : Number.NaN;
  return Number.isSafeInteger(integer) ? integer : Number.NaN;
}

/**
 * What an unquoted YAML 1.1 scalar means, as dfm's parser reads it: `y`, `n` and `1e3` are text. So is whatever JSON
 * would lose: dates, infinities, and integers past 2^53, such as a 64-bit seed.
 */
export function plainScalar(text: string): Json {
  const word = WORDS.get(text);
  if (word !== undefined) return word;
  if (!/^[-+]?[\d.]/.test(text)) return text;
  const size = magnitude(text.replace(/^[-+]/, ""));
  if (!Number.isFinite(size)) return text;
  return text.startsWith("-") && size !== 0 ? -size : size;
}
