import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expandSequence, expandTypedSequence } from "../../src/sequences/sequence";
import { decodeValue, encodeValue, floatText } from "../../src/sequences/value";
import { temporaryDir, writeFiles } from "../support/project";

const SEEDED = { seed: 1, numRuns: 60 };
const context = (more = {}) => ({ kind: "single", dir: "/", seed: "task", locate: () => undefined, ...more });

function values(name, args, more) {
  return expandSequence({ path: "x", [`values::${name}`]: args }, context(more)).rows.map(([value]) => value);
}

function hypercube(args, paths = ["x", "y"], more = {}) {
  return expandSequence({ paths, "values::from_latin_hypercube": args }, context({ kind: "multi", ...more })).rows;
}

describe("deterministic generators", () => {
  test.each([
    ["from_range", { start: 0, stop: 10, step: 3 }, [0, 3, 6, 9]],
    ["from_range", { start: 2, stop: 4 }, [2, 3]],
    ["from_range", { start: 1, stop: 0.25, step: -0.25 }, [1, 0.75, 0.5]],
    ["from_linear_space", { start: 1, stop: 3, num: 5 }, [1, 1.5, 2, 2.5, 3]],
    ["from_linear_space", { start: 0, stop: 1, num: 4, endpoint: false }, [0, 0.25, 0.5, 0.75]],
    ["from_linear_space", { start: 7, stop: 9, num: 1 }, [7]],
    ["from_geometric_space", { start: -2, stop: -54, num: 4 }, [-2, -6, -18, -54]],
    ["from_geometric_space", { start: 1, stop: 8, num: 3, endpoint: false }, [1, 2, 4]],
    ["from_log_space", { start: -1, stop: 2, num: 4 }, [0.1, 1, 10, 100]],
    ["from_log_space", { start: 0, stop: 3, num: 3, base: 2, endpoint: false }, [1, 2, 4]],
  ])("%s %j", (name, args, expected) => {
    expect(values(name, args)).toEqual(expected.map((value) => expect.closeTo(value, 12)));
  });

  test("a range is of integers only when all three arguments are, and keeps 64 bits", () => {
    const typed = (args) =>
      encodeValue(expandTypedSequence(decodeValue(`{"path":"x","values::from_range":${args}}`), context()).rows.flat());
    expect(typed('{"start":1,"stop":3}')).toBe("[1,2]");
    expect(typed('{"start":1,"stop":3.0}')).toBe("[1.0,2.0]");
    expect(typed('{"start":18446744073709551613,"stop":18446744073709551615}')).toBe(
      "[18446744073709551613,18446744073709551614]",
    );
  });

  test("a rectangle goes top, right, bottom, left, and a corner to the first edge that may have it", () => {
    const grid = { start: [0, 10], stop: [2, 20], num: [3, 3] };
    expect(values("from_rectangle", grid).join(" ")).toBe("0,20 1,20 2,20 2,15 0,10 1,10 2,10 0,15");
    expect(values("from_rectangle", { ...grid, include: ["left", "top"] }).join(" ")).toBe("0,20 1,20 2,20 0,10 0,15");
    expect(values("from_rectangle", { ...grid, include: ["right"], coord: 1 })).toEqual([10, 15, 20]);
  });

  test.each([
    ["UTF-8", Buffer.from("größe\n  17 \n")],
    ["a byte-order mark and CRLF", Buffer.from("\ufeffgröße\r\n  17 \r\n\r\n")],
    ["UTF-16", Buffer.from("\ufeffgröße\r\n17", "utf16le")],
    ["Latin-1", Buffer.from("größe\n17\n", "latin1")],
  ])("a file in %s gives its lines as text", (_, bytes) => {
    const dir = temporaryDir();
    writeFiles(dir, { "lines.txt": bytes });
    expect(values("from_file", { file_path: "lines.txt" }, { dir })).toEqual(["größe", "17"]);
  });
});

describe("random generators", () => {
  test("a hypercube has one sample in each slice of each path", () => {
    const bounds = fc.tuple(fc.integer({ min: -500, max: 500 }), fc.integer({ min: 1, max: 500 }));
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 50 }), fc.nat(), bounds, (count, rng, [low, width]) => {
        const rows = hypercube({ num_samples: count, rng, bounds: { y: [low, low + width] } });
        const slices = (scale) => rows.map((row) => Math.floor(scale(row) * count)).sort((a, b) => a - b);
        expect(slices(([x]) => x)).toEqual([...rows.keys()]);
        expect(slices(([, y]) => (y - low) / width)).toEqual([...rows.keys()]);
      }),
      SEEDED,
    );
  });

  test("without scrambling the samples are the centres", () => {
    expect(hypercube({ num_samples: 4, scramble: false }, ["x"]).flat().sort()).toEqual([0.125, 0.375, 0.625, 0.875]);
  });

  test("a seed decides the values, and the task does where there is none", () => {
    const draw = (args, seed) => values("from_random_uniform", { num: 3, ...args }, { seed });
    expect(draw({ seed: 5 }, "a")).toEqual(draw({ seed: 5 }, "b"));
    expect(draw({ seed: 5 }, "a")).not.toEqual(draw({ seed: 6 }, "a"));
    expect(draw({}, "a")).toEqual(draw({}, "a"));
    expect(draw({}, "a")).not.toEqual(draw({}, "b"));
  });

  // Users' stored results depend on these.
  test("the streams do not change from one release to the next", () => {
    expect(values("from_random_uniform", { num: 2, seed: 1 })).toMatchInlineSnapshot(`
      [
        0.6398781544525218,
        0.9885096822226404,
      ]
    `);
    expect(hypercube({ num_samples: 2, rng: 1 })).toMatchInlineSnapshot(`
      [
        [
          0.3199390772262609,
          0.34809334049207674,
        ],
        [
          0.9942548411113201,
          0.8579772170010731,
        ],
      ]
    `);
  });

  test("more uniform values leave the earlier ones as they were, and all in range", () => {
    const draw = (num) => values("from_random_uniform", { num, low: -3, high: 5 });
    expect(draw(200).slice(0, 10)).toEqual(draw(10));
    expect(draw(200).filter((value) => value < -3 || value >= 5)).toEqual([]);
    expect(values("from_uniform", { shape: [2, 3] }).map((row) => row.length)).toEqual([3, 3]);
  });
});

test.each([
  ["from_rang", {}, "Did you mean 'from_range'?"],
  ["from_normal", { shape: 2 }, '"from_normal" is not supported'],
  ["from_range", { start: 0, stop: 3, stpe: 1 }, "no argument 'stpe'"],
  ["from_range", { start: 0 }, "'stop' is missing"],
  ["from_range", { start: 0, stop: 3, step: 0 }, "'step' must be"],
  ["from_range", { start: 3, stop: 0 }, "gives no values"],
  ["from_range", { start: 0, stop: 1, step: 1e-9 }, "1000000 at most"],
  ["from_linear_space", { start: "a", stop: 1, num: 2 }, "'start' must be a number"],
  ["from_geometric_space", { start: -1, stop: 1, num: 2 }, "must be below 0, like 'start'"],
  ["from_file", { file_path: "nowhere.txt" }, "'nowhere.txt' does not exist"],
  ["from_latin_hypercube", { num_samples: 2 }, "belongs under 'multi_path_sequences'"],
])("%s %j is refused", (name, args, message) => {
  expect(() => values(name, args)).toThrow(message);
});

describe("a project's own generator", () => {
  const FILES = {
    "gen.py": `def powers(count):\n    print("noise")\n    return (2**n for n in range(count))
def pairs(paths, seed):\n    return [[name, seed % 1 + 1] for name in paths]
def broken():\n    return 1 / 0\n`,
    "gen.mjs": `export const powers = ({ count }) => Array.from({ length: count }, (_, n) => 2 ** n);
export const pairs = (_, { paths, seed }) => paths.map((name) => [name, (seed % 1) + 1]);
export function broken() {\n\n\n\n  throw new Error("division by zero");\n}\n`,
  };

  const big = (_, value) => (typeof value === "bigint" ? String(value) : value);

  test.each(Object.keys(FILES))("in %s", (file) => {
    const dir = temporaryDir();
    writeFiles(dir, FILES);
    expect(values(`${file}::powers`, { count: 4 }, { dir })).toEqual([1, 2, 4, 8]);
    expect(JSON.stringify(values(`${file}::powers`, { count: 64 }, { dir }).at(-1), big)).toContain(
      "9223372036854775808",
    );
    const multi = { paths: ["a", "b"], [`values::${file}::pairs`]: {} };
    expect(expandSequence(multi, context({ kind: "multi", dir })).rows).toEqual([
      ["a", "b"],
      [1, 1],
    ]);
    expect(() => values(`${file}::absent`, {}, { dir })).toThrow("no function 'absent'");
    const problem = {
      message: expect.stringContaining("division by zero"),
      location: expect.objectContaining({ line: 7 }),
    };
    expect(() => values(`${file}::broken`, {}, { dir })).toThrow(
      expect.objectContaining({ problems: [expect.objectContaining(problem)] }),
    );
  });
});

test("floats are spelled as Python spells them", () => {
  const floats = [
    ...fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), { seed: 1, numRuns: 300 }),
    1e-4,
    1e-5,
    1e15,
    1e16,
    2,
  ];
  const input = floats.map((value) => (Object.is(value, -0) ? "-0" : value)).join("\n");
  const printed = execFileSync("python3", ["-c", "import sys\nfor line in sys.stdin: print(float(line))"], {
    input,
    encoding: "utf8",
  });
  expect(floats.map(floatText)).toEqual(printed.trim().split("\n"));
});
