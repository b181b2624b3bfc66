import { describe, expect, test } from "vitest";
import { evaluate, parseExpression, scopeOf } from "../../src/expr/index.js";

/** A package whose filters are `name: expression` or `name: {…fields of the filter}`. */
function pkg(name, definitions, { imports = [], base = undefined, params = {} } = {}) {
  const self = { name, base, imports: new Map(imports.map((each) => [each.name, each])), filters: [] };
  const scope = { ...scopeOf(params), filters: self };
  self.filters = Object.entries(definitions).map(([short, definition]) => {
    const { expr, run, shell = "bash", ...rest } = typeof definition === "string" ? { expr: definition } : definition;
    const body = expr ? { kind: "expr", expression: parseExpression(expr) } : { kind: "run", text: run, shell };
    return { name: short, visibility: "package", params: [], body, scope: () => scope, ...rest };
  });
  return Object.assign(self, { value: (text) => evaluate(parseExpression(text), scope) });
}

describe("standard filters", () => {
  const rtl = { type: "std.FileSet", filetype: "hdl", basedir: "/r", files: ["a.sv", "sub/b.v", "Makefile"] };
  const doc = { type: "p.Doc", path: "docs/x.tar.gz" };
  const { value } = pkg("p", {}, { params: { inputs: [rtl, doc, { type: "p.MyDoc" }] } });

  test.each([
    ["by_type('Doc')", [doc]],
    ["std.by_type('std.FileSet')", [rtl]],
    ["first_of_type('None')", null],
    ["first_of_type('Doc') | paths", ["docs/x.tar.gz"]],
    ["by_filetype('hdl')", [rtl]],
    ["by_filetype('.v')", [{ ...rtl, files: ["sub/b.v"] }]],
    ["by_filetype('.gz')", [doc]],
    ["paths", ["/r/a.sv", "/r/sub/b.v", "/r/Makefile", "docs/x.tar.gz"]],
    ["basenames", ["a.sv", "b.v", "Makefile", "x.tar.gz"]],
    ["paths | extensions", [".sv", ".v", "", ".gz"]],
    ["pluck('filetype')", ["hdl", null, null]],
    ["count_by_type", { "std.FileSet": 1, "p.Doc": 1, "p.MyDoc": 1 }],
  ])("inputs | %s", (text, expected) => expect(value(`inputs | ${text}`)).toEqual(expected));
});

describe("a package's filters", () => {
  test("take arguments by position, by name and from defaults", () => {
    const params = [{ name: "by" }, { name: "plus", value: 100 }];
    const { value } = pkg("p", { scale: { expr: "input | map(. * $arg0 + $plus + by)", params } });
    expect(value("[[1] | scale(2), [1] | scale(2, 0)]")).toEqual([[104], [4]]);
    expect(() => value("[1] | scale")).toThrow("takes 1 to 2 arguments, not 0");
  });

  test("hide a standard filter, but not its qualified name", () => {
    const { value } = pkg("p", { paths: "'mine'" });
    expect(value("[['a'] | paths, ['a'] | std.paths]")).toEqual(["mine", ["a"]]);
  });

  test("are seen by importers when exported, and by children unless local", () => {
    const definitions = {
      open: { expr: "input | secret", visibility: "export" },
      secret: { expr: "input + width", visibility: "local" },
      family: "input",
      friendly: { expr: "input", sharedWith: ["app"] },
    };
    const lib = pkg("my-lib.core", definitions, { params: { width: 8 } });
    const app = pkg("app", {}, { imports: [lib], params: { width: 0 } });
    const child = pkg("child", {}, { imports: [lib], base: lib });
    expect(app.value("[1 | open, 1 | my-lib.core.open, 1 | friendly]")).toEqual([9, 9, 1]);
    expect(() => app.value("1 | family")).toThrow("filter 'family' is not exported by package 'my-lib.core'");
    expect(child.value("[1 | family, 1 | child.family]")).toEqual([1, 1]);
    expect(() => child.value("1 | secret")).toThrow("filter 'secret' is local to package 'my-lib.core'");
  });

  test("may recurse, but not for ever", () => {
    const { value } = pkg("p", { sum: "0 if input == 0 else input + (input - 1 | sum)", again: "input | again" });
    expect(value("4 | sum")).toBe(10);
    expect(() => value("1 | again")).toThrow(/^filter 'again' recurses too deeply/);
  });

  test("are named when their body fails", () => {
    const { value } = pkg("p", { outer: "input | inner", inner: "input / 0" });
    expect(() => value("1 | outer")).toThrow(/^in filter 'inner': division by zero$/);
  });

  test("can be scripts", () => {
    const params = [{ name: "word" }];
    const { value } = pkg("p", {
      upper: { run: "tr a-z A-Z" },
      words: { run: 'echo "$ARG0 and $WORD"', params },
      script: { run: "import json, sys\nprint(json.dumps(sum(json.load(sys.stdin))))", shell: "python" },
      called: { run: "def filter(input, word):\n  print('noise')\n  return [input, word]", shell: "python3", params },
      misnamed: { run: "import os\ndef shout(input):\n  return input", shell: "python" },
      broken: { run: "echo why >&2; exit 4" },
    });
    expect(value("[['a'] | upper, 'x' * 999999 | words('$(id)'), [1, 2] | script, 1 | called([2])]")).toEqual([
      ["A"],
      "$(id) and $(id)",
      3,
      [1, [2]],
    ]);
    expect(() => value("1 | broken")).toThrow("filter 'broken' failed with status 4: why");
    expect(() => value("1 | misnamed")).toThrow("'shout' is never called. Name the function 'filter'");
  });
});
