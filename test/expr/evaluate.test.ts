import { describe, expect, test } from "vitest";
import {
  checkTemplate,
  ExpressionError,
  evaluate,
  evaluateTemplate,
  parseExpression,
  parseTemplate,
  renderTemplate,
  scopeOf,
} from "../../src/expr/index.js";

const scope = scopeOf({
  n: 7,
  names: ["a", "b", "c"],
  values: [3, 1, 3, 2],
  host: { os: "linux", cores: [1, 2] },
  rows: [{ kind: "x", n: 1 }, { kind: "y", n: 2 }, { kind: "x", n: 3 }, {}],
  env: { CC: "clang", EMPTY: "", TRICK: "${{ n }}" },
  inputs: [{ type: "A" }, { type: "B" }],
});

const valueOfText = (text: string) => evaluate(parseExpression(text), scope);
const expand = (text: string) => evaluateTemplate(parseTemplate(text), scope);

function mistakeIn(text: string) {
  try {
    expand(text);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return { message: error.message, at: text.slice(error.span.start, error.span.end) };
  }
  throw new Error(`${text} evaluated`);
}

describe("values", () => {
  test.each([
    ["2 + 3 * n", 23],
    ["10 - 3 - 2", 5],
    ["2 ** 3 ** 2", 512],
    ["-2 ** 2", -4],
    ["2 ** -1", 0.5],
    ["-7 // 2", -4],
    ["-7 % 3", 2],
    ["0x10 + 1.5e1", 31],
    ["'ab' * 2 + \"'\"", "abab'"],
    ["names + ['d']", ["a", "b", "c", "d"]],
    ["names | length > 2", true],
    ["names | length * 2", 6],
    ["names | length-1", 2],
    ["not n == 8 and true", true],
    ["'x' or missing", true],
    ["[] && missing", false],
    ["'big' if n > 9 else 'mid' if n > 5 else missing", "mid"],
    ["1 == '1'", false],
    ["{a: [1], 'b c': 2} == {'b c': 2, a: [1]}", true],
    ["[null < 1, null >= 1, [1, 2] < [1, 3], 'a' <= 'a']", [false, false, true, true]],
    ["[names[-1], names[1:], names[n:-1], 'héllo'[1:3]]", ["c", ["b", "c"], [], "él"]],
    ["[host['none'], host['constructor'], host['none'].deeper]", [null, null, null]],
    ["host[]", ["linux", [1, 2]]],
    ["$n", 7],
    ["values | sort | reverse", [3, 3, 2, 1]],
    ["[10, 9] | sort", [9, 10]],
    ["[1, '1', 1, {a: 1, b: 2}, {b: 2, a: 1}] | unique | length", 3],
    ["[[1], [2, [3]]] | flatten(2)", [1, 2, 3]],
    ["[[] | first, null | last, null | split('/'), null | test('x')]", [null, null, null, false]],
    ["rows | first.kind", "x"],
    ["rows | select(.n > 1) | map(item.n * 2)", [4, 6]],
    ["rows | map(select(input.kind == 'x') | .n)", [1, 3]],
    ["rows | map(.n)", [1, 2, 3, null]],
    ["rows | group_by(.kind) | map(length)", [2, 1, 1]],
    ["n | select(. > 9)", null],
    [".[] | select(.type == 'B')", [{ type: "B" }]],
    ["input | length", 2],
    ["names | select(test('(?i)[AB]'))", ["a", "b"]],
    ["'a.sv' | test('\\.sv\\Z')", true],
    ["[names | contains('b'), host | contains('os'), 'abc' | contains('x')]", [true, true, false]],
    [
      "[len(names), str([1, 'é']), int('0x1f'), int(-2.7), bool({}), float('1.5')]",
      [3, '[1, "\\u00e9"]', 31, -2, false, 1.5],
    ],
    ["names | join(',')", "a,b,c"],
    ["shell('echo ${{ n + 1 }}; echo')", "8"],
    ["shell('echo \\'' + env.TRICK + '\\'')", "${{ n }}"],
    ["resolve('unset', n)", 7],
  ])("%s", (text, expected) => expect(valueOfText(text)).toEqual(expected));

  test("resolve looks for the parameter being evaluated", () => {
    const inParameter = { ...scope, parameter: "sim", resolve: (name) => (name === "sim" ? "vlt" : undefined) };
    expect(evaluate(parseExpression("[resolve(), resolve('ivl'), resolve('top', 'tb')]"), inParameter)).toEqual([
      "vlt",
      "vlt",
      "tb",
    ]);
  });
});

describe("templates", () => {
  test.each([
    ["${{ names }}", ["a", "b", "c"]],
    ["x ${{host}} ${{ null }} }}", 'x {"os": "linux", "cores": [1, 2]} null }}'],
    ["${{ '}}' }}${{ '${{' }}", "}}${{"],
    ["${{ {a: {b: 1}}}}", { a: { b: 1 } }],
    ["${{ env.CC:-gcc }} ${{ env.CXX:-g++ -O2 'x }} [${{ env.EMPTY:-x }}${{ nothing:- }}]", "clang g++ -O2 'x []"],
    ["${{ env.HOME:-/opt/${{ host.os }} }}/bin", "/opt/linux/bin"],
    ["<${{ env.TRICK }}>", "<${{ n }}>"],
    ["${HOME} $(( 1 ))", "${HOME} $(( 1 ))"],
  ])("%s", (text, expected) => expect(expand(text)).toEqual(expected));

  test("what a scope throws passes through, even past a default", () => {
    const later = new Error("later");
    const waiting = {
      lookup() {
        throw later;
      },
    };
    expect(() => renderTemplate(parseTemplate("${{ inputs:-x }}"), waiting)).toThrow(later);
  });

  test("mistakes in a template that has to wait are found without evaluating it", () => {
    const template = parseTemplate("${{ inputs | by_tpye('x') | map(length + widht) | split }} ${{ other:-x }}");
    const found = checkTemplate(template, scopeOf({ width: 8 }), ([name]) => name === "inputs");
    expect(found.map(({ message }) => message)).toEqual([
      "there is no function or filter named 'by_tpye'. Did you mean 'by_type'?",
      "there is no variable named 'widht'. Did you mean 'width'?",
      "'split' takes 1 argument, not 0",
    ]);
  });

  test("a side that may not be evaluated may name a variable that is missing", () => {
    const template = parseTemplate("${{ a if inputs else b }} ${{ inputs and c }} ${{ d or (e | lenght(1)) }}");
    const found = checkTemplate(template, scopeOf({}), ([name]) => name === "inputs");
    expect(found.map(({ message }) => /'(\w+)'/.exec(message)[1])).toEqual(["d", "lenght"]);
  });
});

describe("mistakes have a place", () => {
  test.each([
    ["a ${{ 1 + nmes }}", "nmes", "Did you mean 'names'?"],
    ["${{ host.so }}", "host.so", "'host' has no 'so'"],
    ["${{ env.NOPE }}", "env.NOPE", "'NOPE' is not set"],
    ["${{ 1 + names[3] }}", "names[3]", "out of range"],
    ["${{ 'n' + n }}", "'n' + n", "str()"],
    ["${{ 1 / 0 }}", "1 / 0", "division by zero"],
    ["${{ 2 ** 64 }}", "2 ** 64", "too large to be exact"],
    ["${{ 18446744073709551615 }}", "18446744073709551615", "too large to be exact"],
    ["${{ int('12x') }}", "int('12x')", "not a whole number"],
    ["${{ [1, 'a'] | sort }}", "sort", "cannot order"],
    ["${{ 'a' | test('(') }}", "test('(')", "not a regular expression"],
    ["${{ shell('echo no >&2; exit 3') }}", "shell('echo no >&2; exit 3')", "status 3: no"],
    ["${{ n = 1 }}", "=", "'=='"],
    ["${{ (1 + }}", "}", "expected a value"],
    ["${{ n n }}", "n", "expected an operator"],
    ["${{ }}", "}", "expected a value"],
    ["${{ 'open }}", "'", "no closing quote"],
    ["echo ${{ n }", "${{", "no closing '}}'"],
  ])("%s", (text, at, message) => expect(mistakeIn(text)).toEqual({ at, message: expect.stringContaining(message) }));
});

describe("limits", () => {
  test.each([
    ["brackets", "(".repeat(100_000), "nests too deeply"],
    ["signs", "-".repeat(100_000), "nests too deeply"],
    ["a chain", `1${"+1".repeat(100_000)}`, "nests too deeply"],
    ["defaults", "x:-${{ ".repeat(100_000), "nests too deeply"],
    ["a long string", "'x' * 99999999999", "too large"],
    ["a list that shares its halves", `1${" | [., .]".repeat(60)}`, "too large"],
    ["nested loops", "[0] * 9999 | map([0] * 9999 | select(. == 1))", "takes too long"],
  ])("%s", (_, text, message) => expect(mistakeIn(`\${{ ${text} }}`).message).toContain(message));

  test("a pattern that backtracks without end gives its answer", () => {
    expect(valueOfText("'a' * 60 + '!' | test('^(a+)+$')")).toBe(false);
  });
});
