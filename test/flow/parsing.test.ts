import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { parsePlainYaml } from "../../src/flow/plain-yaml.js";
import { parseToml } from "../../src/flow/toml.js";
import { entries, items, locate, locateKey, textOf } from "../../src/flow/written.js";
import { parseYaml } from "../../src/flow/yaml.js";
import { REPOSITORY } from "../support/project.js";
import { build, error, flow } from "./support.js";

const RUNS = 1000;

/** A value with the place of each of its parts. */
function placed(written) {
  const { line, column, length } = locate(written);
  if (written.value === null) return null;
  if (typeof written.value !== "object") return [written.value, textOf(written).value, line, column, length];
  const pairs = entries(written).map(([key, entry]) => [key, locateKey(entry), placed(entry)]);
  return [line, column, pairs, items(written).map(placed)];
}

describe("the quick parser", () => {
  const samples = ["std/flow.yaml", "std/tests.yaml", "hdlsim/flow.yaml", "hdlsim/vlt.yaml"].map((name) =>
    fs.readFileSync(path.join(REPOSITORY, "stdlib", name), "utf8"),
  );
  const varied = `# head
---
a: &x
- b: 1.10   # note
  'c': [x, "y\\n", {k: v, l: [], m: 'it''s'}, -1,
     a:b, a#b ]
- - on
  -   ~
-
  d: |
    one
      two

    # three
  e: >-
    one
    two

    three
f: *x
values::from_range: {start: &z 0, stop: *z}
g:
h: echo "a:b" #c
`;
  const pieces = [..." \n\t-:#,[]{}'\"|>&*!?%\\ax1é\u00a0\u2028"].concat(
    ": ",
    "- ",
    "\n  ",
    "\n- ",
    " #",
    "---",
    "\n...",
    "<<",
    "&y ",
    "*x",
    "|\n",
    "\n\n",
    "k: ",
  );

  /** Whether the quick parser took the text. If so, it must agree with the full one. */
  function agrees(text) {
    const quick = parsePlainYaml("f", text);
    if (!quick) return false;
    const warnings = [];
    expect(placed(quick)).toEqual(placed(parseYaml("f", text, warnings)));
    expect(warnings).toEqual([]);
    return true;
  }

  test("takes the built-in packages and the usual forms", () => {
    for (const text of [...samples, varied, varied.trimEnd()]) expect(agrees(text)).toBe(true);
  });

  test("agrees with the full one on whatever damaged text it takes", () => {
    const edit = fc.tuple(fc.nat(varied.length), fc.nat(2), fc.constantFrom("", ...pieces));
    let taken = 0;
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      taken += agrees(
        edits.reduce((text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut), varied),
      );
    });
    fc.assert(property, { seed: 1, numRuns: RUNS });
    expect(taken).toBeGreaterThan(RUNS / 10);
  });

  test("agrees with the full one on any data, in any style", () => {
    const text = fc.array(fc.constantFrom(...pieces, "word", "word "), { maxLength: 5 }).map((parts) => parts.join(""));
    const { map } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        text,
        fc.jsonValue({ maxDepth: 0 }),
        tie("map"),
        fc.array(tie("value"), { maxLength: 3 }),
      ),
      map: fc.dictionary(fc.oneof(fc.constantFrom("a", "b-c", "on"), text), tie("value"), { minKeys: 1, maxKeys: 3 }),
    }));
    const style = fc.record({
      indent: fc.integer({ min: 1, max: 4 }),
      indentSeq: fc.boolean(),
      blockQuote: fc.constantFrom("folded", "literal"),
      lineWidth: fc.constantFrom(0, 20),
    });
    let taken = 0;
    const property = fc.property(map, style, (data, options) => {
      taken += agrees(stringify(data, options));
    });
    fc.assert(property, { seed: 1, numRuns: RUNS });
    expect(taken).toBeGreaterThan(RUNS / 10);
  });
});

describe("YAML", () => {
  const read = (text) => parseYaml("f", text, []).value;

  test("is version 1.1 as dfm reads it", () => {
    expect(read("[yes, Off, y, n, 010, 0x1f, 1_000, 1e3, 1.5e+3, 1:30, ~, .inf, 2024-01-02]")).toEqual([
      ...[true, false, "y", "n", 8, 31, 1000, "1e3", 1500, 90, null, ".inf", "2024-01-02"],
    ]);
    expect(read("a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}").b).toEqual({ x: 1, y: 3 });
  });

  test.each([
    ["  - {name: a, needs: [${{ x }}]}", /put quotes around text that holds/],
    ["  - name: a\n<<<<<<< HEAD\n    run: x\n=======", /markers of a merge conflict/],
    ["  - name: a\n    run:\u00a0x\n    desc: d", /no-break/],
    ["  - name: a\n```", /belong to Markdown/],
    ["  - name: a\n\trun: x", /^flow.yaml:5:.*indented with a tab/],
    ["  - name: a\n    with: {include: *.sv}", /^flow.yaml:5:.*put it in quotes/],
    ['  - name: a\n    desc: ! slow\n    run: ! "./has_errors.sh"', /^flow.yaml:6:.*would drop the '!'/],
    ["  - name: a\n    run: ! grep ERROR log", /^flow.yaml:5:.*would drop the '!'.*quotes/],
    ["  - name: a\n    run: !make", /tag '!make' is not supported/],
    ["  - name: a\n---\npackage: {name: q}", /^flow.yaml:6:.*a second starts here/],
  ])("explains %j", async (tasks, message) => {
    expect(await error(`package:\n  name: p\n  tasks:\n${tasks}\n`, "a")).toMatch(message);
  });

  test("warns of a key that is given twice", async () => {
    const { warnings } = await build(flow("- name: a\n  run: one\n  run: two"), "a");
    expect(warnings).toEqual(["flow.yaml:6:5: the key 'run' is given twice, and only this one counts"]);
  });
});

describe("a file as people save it", () => {
  const text = flow("- name: 2024\n  run: |\n    echo café – €\n    echo two");
  const utf16 = Buffer.from(text, "utf16le");

  test.each([
    ["a byte-order mark", Buffer.from(`\ufeff${text}`)],
    ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["UTF-16", Buffer.concat([Buffer.from([0xff, 0xfe]), utf16])],
    ["big-endian UTF-16 with no mark", Buffer.from(utf16).swap16()],
    ["Windows-1252", Buffer.from(text.replace("–", "\x96").replace("€", "\x80"), "latin1")],
    ["document markers", Buffer.from(`%YAML 1.1\n---\n${text}...\n`)],
  ])("may have %s", async (_, bytes) => {
    expect((await build(bytes, "2024")).script("p.2024")).toBe("echo café – €\necho two\n");
  });
});

test("a guess at the code page is told, unless only comments depend on it", async () => {
  const warnings = async (tasks) => (await build(Buffer.from(flow(tasks), "latin1"), "a")).warnings;
  expect(await warnings("- name: a # café\n  run: echo café")).toEqual([
    expect.stringMatching(/^flow.yaml:5:18: .*Windows-1252/),
  ]);
  expect(await warnings("- name: a # café")).toEqual([]);
});

test("TOML keeps the place of each value", async () => {
  const text = `[package]\nname = "p"\n\n[[package.tasks]]\nname = "a"\n\n[[package.tasks]]\nname = "b"\nneeds = ["a", "c"]\n`;
  expect(await error({ "flow.toml": text }, "b")).toMatch(/^flow.toml:9:15: task 'b' needs 'c'/);
  expect(() => parseToml("f", "a = ")).toThrow(/not valid TOML/);
});
