import fc from "fast-check";
import { expect, test } from "vitest";
import {
  checkTemplate,
  ExpressionError,
  evaluate,
  evaluateTemplate,
  parseExpression,
  parseTemplate,
  render,
  scopeOf,
} from "../../src/expr/index.js";

const RUNS = { seed: 20, numRuns: 3000 };
const VARIABLES = { n: 3, s: "a/b", xs: [2, 1], m: { k: [{ type: "T" }] }, inputs: [{ path: "a.sv" }, null] };
const OPERATORS = "+ - * / // % ** == != < <= > >= && || and or |".split(" ");
const FUNCTIONS = `length type keys values sort unique reverse flatten first last split test select map group_by len str
  int bool float contains join resolve by_type first_of_type by_filetype paths basenames extensions pluck count_by_type`.split(
  /\s+/,
);
const ATOMS = [
  ...Object.keys(VARIABLES),
  ..."0 1 -1 2.5 999999999 '' 'k' '(' null true . input item [] {} unknown".split(" "),
];
const MARKS = ["${{", "}}", ":-", " if ", " else ", " not ", "__proto__", ..."()[]{}.,:!$'\"\\ \n"];

const { expression } = fc.letrec((tie) => {
  const sub = tie("expression");
  const operator = fc.constantFrom(...OPERATORS);
  const args = fc.array(sub, { maxLength: 1 });
  return {
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...ATOMS),
      fc.tuple(sub, operator, sub).map((parts) => `(${parts.join(" ")})`),
      fc.tuple(sub, fc.constantFrom(...FUNCTIONS), args).map(([of, name, given]) => `(${of} | ${name}(${given}))`),
      fc.tuple(sub, sub, sub).map(([a, b, c]) => `(${a} if ${b} else ${c})`),
      fc.tuple(sub, sub, fc.constantFrom("", ":")).map(([of, index, colon]) => `(${of})[${index}${colon}]`),
      fc.tuple(sub, sub).map(([a, b]) => `[${a}, {k: ${b}}.k]`),
    ),
  };
});

/** The text's value survives JSON, or its mistake lies within it. Any other outcome fails the test. */
function expectValueOrMistake(text: string) {
  try {
    const template = parseTemplate(text);
    checkTemplate(template, scopeOf(VARIABLES), () => true);
    const value = evaluateTemplate(template, scopeOf(VARIABLES));
    expect(JSON.parse(JSON.stringify(value))).toEqual(value);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    const { start, end } = error.span;
    expect(0 <= start && start <= end && end <= text.length).toBe(true);
  }
}

test("any text gives a value or a mistake with a place", () => {
  const token = fc.oneof(
    fc.constantFrom(...OPERATORS, ...FUNCTIONS, ...ATOMS, ...MARKS),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const soup = fc.array(token, { maxLength: 10 }).map((tokens) => `\${{ ${tokens.join("")} }}`);
  fc.assert(fc.property(soup, expectValueOrMistake), RUNS);
});

test("any well-formed expression does too", () => {
  fc.assert(
    fc.property(expression, (text) => expectValueOrMistake(`\${{ ${text} }}`)),
    RUNS,
  );
});

test("arithmetic without brackets binds as it does in mathematics", () => {
  const products = fc.array(fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 4 }), {
    minLength: 1,
  });
  fc.assert(
    fc.property(products, (terms) => {
      const text = terms.map((factors) => factors.join(" * ")).join(" - ");
      const expected = terms.map((factors) => factors.reduce((a, b) => a * b)).reduce((a, b) => a - b);
      expect(evaluate(parseExpression(text), scopeOf({}))).toBe(expected + 0);
    }),
    RUNS,
  );
});

test("a quoted string is that string, whatever it holds", () => {
  const text = fc.array(fc.oneof(fc.constantFrom(...MARKS), fc.string())).map((parts) => parts.join(""));
  fc.assert(
    fc.property(text, (string) => {
      const quoted = `'${string.replace(/[\\']/g, "\\$&")}'`;
      expect(evaluateTemplate(parseTemplate(`<\${{ ${quoted} }}>`), scopeOf({}))).toBe(`<${string}>`);
    }),
    RUNS,
  );
});

test("a rendered value is ASCII JSON for that value", () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: "binary" }), (json) => {
      const text = render([JSON.parse(json)]);
      expect(Buffer.byteLength(text)).toBe(text.length);
      expect(JSON.parse(text)).toEqual([JSON.parse(json)]);
    }),
    { ...RUNS, numRuns: 500 },
  );
});
