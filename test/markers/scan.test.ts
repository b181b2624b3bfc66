import path from "node:path";
import { describe, expect, test } from "vitest";
import { locateMarkers } from "../../src/markers/locate.js";
import { scanLog } from "../../src/markers/scan.js";
import { temporaryDir, writeFiles } from "../support/project.js";

function scan(log, options?) {
  const dir = temporaryDir();
  writeFiles(dir, { log });
  return scanLog(path.join(dir, "log"), options);
}
const repeated = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("");

describe("reading", () => {
  test("a missing or empty log has no markers, and `from` skips an earlier part", async () => {
    expect(await scanLog("/no/such/log")).toEqual([]);
    expect(await scan("")).toEqual([]);
    expect(await scan("ERROR: old\nERROR: new\n", { from: 11 })).toMatchObject([{ msg: "new" }]);
  });

  test("a message is found whichever of its bytes a block ends at", async () => {
    const message = "** Error: café\r\n   Time: 1 ns  Scope: tb File: a.sv Line: 7\r\n";
    for (let before = 0; before < 64; before++) {
      const markers = await scan(`${"x".repeat((1 << 18) - before - 1)}\n${message}`);
      expect(markers).toEqual([{ severity: "error", msg: "café", loc: { path: "a.sv", line: 7 } }]);
    }
  });

  test("both ends of a huge line count", async () => {
    const dots = ".".repeat(5_000_000);
    const markers = await scan(`a.c:1:1: warning: ${dots}\n${dots}UVM_ERROR a.sv(2) @ 0: last`);
    expect(markers.map((marker) => marker.loc.path)).toEqual(["a.c", "a.sv"]);
    expect(markers[0].msg.length).toBeLessThan(3000);
  });

  test("no flood of warnings hides an error or another kind of warning", async () => {
    const flood = repeated(5000, (i) => `%Warning-WIDTH: a.sv:${i + 1}:1: wide`);
    const markers = await scan(`${flood}%Warning-LATCH: a.sv:1:1: latch\n%Error: a.sv:1:1: bad\n`);
    expect(markers.slice(-3).map((marker) => marker.msg)).toEqual([
      "[LATCH] latch",
      "bad",
      "4800 more messages are only in the log",
    ]);
    expect(await scan(repeated(5000, (i) => `ERROR: number ${i}`))).toHaveLength(1001);
  });

  test("a traceback is marked at the deepest frame that the caller calls its own", async () => {
    const log =
      'Traceback (most recent call last):\n  File "/w/a.py", line 1, in f\n  File "/opt/b.py", line 2, in g\nOops\n';
    expect(await scan(log, { inProject: (file) => file.startsWith("/w/") })).toMatchObject([
      { loc: { path: "/w/a.py" } },
    ]);
  });
});

describe("problem matchers", () => {
  test("a looping pattern gives a marker for each line under a heading", async () => {
    const pattern = [
      { regexp: "^(\\S+)$", file: 1 },
      {
        regexp: "^  (\\d+):(\\d+) (\\w*) (.*) (\\w+)$",
        line: 1,
        column: 2,
        severity: 3,
        message: 4,
        code: 5,
        loop: true,
      },
    ];
    const log = "a.sv\n  1:2 error bad E1\n  3:4  odd W2\n\n  5:6 error orphan E3\nb.sv\n  7:8 notice fine N4\n";
    expect(await scan(log, { matchers: [{ owner: "lint", severity: "warning", pattern }] })).toEqual([
      { severity: "error", msg: "[E1] bad", code: "E1", loc: { path: "a.sv", line: 1, pos: 2 } },
      { severity: "warning", msg: "[W2] odd", code: "W2", loc: { path: "a.sv", line: 3, pos: 4 } },
      { severity: "info", msg: "[N4] fine", code: "N4", loc: { path: "b.sv", line: 7, pos: 8 } },
    ]);
  });

  test("neither a word that only starts like a severity nor an empty message hides an error", async () => {
    const pattern = [{ regexp: "^(\\w+):?(.*)", severity: 1, message: 2 }];
    const markers = await scan("ILLEGAL: a\nNG: b\nWRONG: c\nMISMATCH\nW: d\nInfo: e\nWRN: f\nW291: g\nINF: h\n", {
      matchers: [{ pattern }],
    });
    expect(markers.map(({ severity, msg }) => `${severity} ${msg}`)).toEqual([
      ...["error a", "error b", "error c", "error MISMATCH"],
      ...["warning d", "info e", "warning f", "warning g", "info h"],
    ]);
  });

  test("a matcher takes the place of a built-in format, but makes light of an error only when asked to", async () => {
    const pattern = [{ regexp: "(?i)^error: (.*) in (\\S+) of (\\S+)$", message: 1, file: 2, fromPath: 3 }];
    const log = "ERROR: bad in a.sv of hw/list.f\n";
    const own = { severity: "error", msg: "bad", loc: { path: "hw/a.sv" } };
    expect(await scan(log, { matchers: [{ problemMatcher: [{ owner: "x", pattern }] }] })).toEqual([own]);
    const milder = await scan(log, { matchers: [{ owner: "x", severity: "warning", pattern }] });
    expect(milder.map((marker) => marker.severity)).toEqual(["warning", "error"]);
    const asked = await scan(log, { matchers: [{ owner: "x", severity: "warning", downgrade: true, pattern }] });
    expect(asked).toEqual([{ ...own, severity: "warning" }]);
  });

  test.each([
    [[{ regexp: "(", message: 1 }], /Invalid regular expression/],
    [[{ regexp: "(a)", message: 2 }], /'message' is 2/],
    [[{ regexp: "(a)", file: 1 }], /'message'/],
    [[{ regexp: "(a)", message: 1, loop: true }, { regexp: "b" }], /only the last/],
  ])("a faulty one is named: %j", async (pattern, message) => {
    const error = await scan("", { matchers: [{ owner: "mine", pattern }] }).catch((thrown) => thrown);
    expect(error.message).toMatch(/^problem matcher 'mine': /);
    expect(error.message).toMatch(message);
  });
});

test("a path starts where make has said that it works, until it leaves", async () => {
  const dir = temporaryDir();
  writeFiles(dir, { "fw/main.c": "" });
  const move = (word) => `make[1]: ${word} directory '${dir}/fw'\n`;
  const log = `${move("Entering")}main.c:3:1: error: a\nnone.c:1:1: error: b\n${move("Leaving")}main.c:1:1: error: c\n`;
  expect((await scan(log)).map(({ loc }) => loc.path)).toEqual([`${dir}/fw/main.c`, "none.c", "main.c"]);
  const matchers = [{ pattern: [{ regexp: "^V (\\S+) (.*)", file: 1, message: 2 }] }];
  expect((await scan(`${move("Entering")}V main.c slow\n`, { matchers }))[0].loc.path).toBe(`${dir}/fw/main.c`);
  writeFiles(dir, { "other/main.c": "" });
  const [unsure] = await scan(`make[1]: Entering directory '${dir}/other'\n${log}`);
  expect(unsure.loc.path).toBe("main.c");
});

test("paths are tried in each directory, then among the inputs, and repeats are dropped", () => {
  const dir = temporaryDir();
  writeFiles(dir, { "run/a.sv": "", "src/a.sv": "", "src/b.sv": "" });
  const written = ["a.sv", "./b.sv", `${dir}/run/../src/./b.sv`, "../rtl/c.sv", "twin.sv"];
  const located = locateMarkers(
    written.map((file) => ({ severity: "error", msg: "m", loc: { path: file, line: 1 } })),
    { dirs: [`${dir}/run`, `${dir}/src`], files: () => ["/w/rtl/c.sv", "/w/tb/c.sv", "/w/x/twin.sv", "/w/y/twin.sv"] },
  );
  expect(located.map((marker) => marker.loc.path)).toEqual([
    `${dir}/run/a.sv`,
    `${dir}/src/b.sv`,
    "/w/rtl/c.sv",
    "twin.sv",
  ]);
});
