import fs from "node:fs";
import path from "node:path";
import { Command } from "commander";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { addProjectFlags } from "../../src/cli/project-flags.js";
import { addRunFlags, addTaskArguments } from "../../src/cli/run-flags.js";
import { UserError } from "../../src/core/problem.js";
import { RESERVED_FLAGS } from "../../src/flow/flags.js";
import { checkProject, openProject } from "../../src/run/project.js";
import { REPOSITORY } from "../support/project.js";
import { build, error, errors, flow, optionsFor } from "./support.js";

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

test("independent mistakes are reported together, in the order of the file", async () => {
  const text = flow(`
- {name: build, neeeds: [a], rundir: uniqe}
- {name: test, needs: [biuld]}
- {name: files, uses: std.FileSte}
- {name: more, uses: std.FileSet, with: {inclde: x}, tags: [std.Stabel]}
- {name: derived, uses: files, with: {include: x}}
- {name: test}`);
  expect(await errors(text, "build")).toEqual([
    "flow.yaml:4:19: unknown key 'neeeds' in an entry of 'tasks'. Did you mean 'needs'?",
    "flow.yaml:4:40: 'rundir' must be unique or inherit, not 'uniqe'. Did you mean 'unique'?",
    "flow.yaml:5:26: task 'test' needs 'biuld', which does not exist. Did you mean 'build'?",
    "flow.yaml:6:25: task 'files' uses 'std.FileSte', which does not exist. Did you mean 'std.FileSet'?",
    "flow.yaml:7:44: task 'std.FileSet' has no parameter 'inclde'. Did you mean 'include'?",
    "flow.yaml:7:63: 'tags' names the type 'std.Stabel', which does not exist. Did you mean 'std.Stable'?",
    "flow.yaml:9:12: task 'p.test' is defined twice: here and at flow.yaml:5",
  ]);
});

test("a mistake in an expression is placed within its text", async () => {
  const text = flow(
    "- name: a\n  needs: [b]\n  run: |\n    echo\n    echo ${{ 1 + widht }}\n- {name: b, run: '${{ env.NOPE }}'}",
    "with: {width: 1}",
  );
  expect(await errors(text, "a")).toEqual([
    "flow.yaml:9:20: there is no variable named 'widht'. Did you mean 'width'?",
    expect.stringMatching(/^flow.yaml:10:25: the environment variable 'NOPE' is not set/),
  ]);
});

test.each([
  ["- {name: t, needs: [t]}", /task 'p.t' needs itself/],
  ["- {name: t, body: [{name: s, needs: [u]}]}\n- {name: u, needs: [t]}", /in a cycle: p.t -> p.u -> p.t/],
  ["- {name: t, body: [{name: a, needs: [b]}, {name: b, needs: [a]}]}", /in a cycle: p.t.. -> p.t.. -> p.t../],
  ["- {name: t, with: {n: u}, needs: ['${{ n }}']}\n- {name: u, needs: [t]}", /^flow.yaml:4:.*in a cycle/],
  ["- {name: t, needs: [t.needs]}", /stands for itself/],
  ["- {name: t, uses: u}\n- {name: u, uses: t}", /tasks use each other in a cycle: p.t -> p.u -> p.t/],
  ["- {name: t, uses: t}", /use each other in a cycle/],
  ["- {name: t, needs: [B]}\n- {name: B, abstract: true}", /'p.B', which is abstract/],
  ["- {name: t, root: u}", /has one of 'name', 'root'/],
  ["- {name: t, with: {a-b: 1}, run: '${{ a-b }}'}", /In 'a-b' the '-' subtracts/],
  ["- {name: t, uses: std.Null, type: std.Null}", /'type' is another spelling of 'uses'/],
  ["- {name: t, needs: u}\n- name: u", /'needs' must be a list, not text/],
  ["- {name: t, run: {a: b}}", /'run' must be text, not a map. Text that holds ': ' needs quotes/],
  ["- {name: t, with: {n: {type: string}}}", /must be str, int, float, bool, list or map, not 'string'/],
  ["- {name: t, tags: [std.Env]}", /derive from std.Tag/],
  ["- {name: t, uses: u, body: [{name: s}]}\n- {name: u, run: x}", /has a body, so it cannot use 'p.u'/],
  ["- {name: t, control: {type: while, cond: x}, body: [{name: s}]}", /'while' needs the key 'max_iter'/],
  ["- {name: t, control: {type: if, cond: '${{ inn.ok }}'}, body: [{name: s}]}", /no variable named 'inn.ok'/],
  [
    "- {name: t, control: {type: if, cond: true, else: [{name: s, run: '${{ state.n }}'}]}}",
    /no variable named 'state.n'/,
  ],
  [
    "- {name: t, control: {type: repeat, count: 1}, strategy: {chain: true}, body: [{name: s}]}",
    /both 'strategy' and 'control'/,
  ],
  ["- {name: t, body: [{name: s, feeds: [u]}]}\n- {name: u}", /can feed only the tasks of its own body/],
  ["- {name: t, body: [{name: s}], needs: [t.s]}", /needs 't.s'.*subtask/],
])("%j is refused", async (tasks, message) => {
  expect(await error(flow(tasks), "t")).toMatch(message);
});

test.each([
  ["- {name: t, max_failures: 2, run: x}", /'max_failures' has no effect on a task with no body/],
  ["- {name: t, run: x, body: [{name: s}]}", /'run' has no effect on a task with a body/],
  ["- {name: t, uses: u, shell: python}\n- {name: u, run: x}", /'shell' has no effect without 'run'/],
  ["- {name: t, with: {n: {type: int, vaule: 1}}}", /ignoring the unknown key 'vaule'.*Did you mean 'value'/],
  ["- {name: t, set: [{n: 1}], body: [{name: s}]}", /setting 'n' has no effect/],
  ["- {name: t, control: {type: if, cond: true, count: 2}, body: [{name: s}]}", /'count' has no effect/],
  ["- {name: t, with: {force: {type: bool, cli: true}}}", /'--force' is dvflow's own flag/],
  ["- {name: t, summary: 'mod:fn'}", /does not call 'summary' functions/],
  ["- {name: t, needs: [u], timeout: 1}\n- {name: u, run: x}", /'timeout' has no effect on a task that runs nothing/],
  [
    "- {name: t, needs: [u], matchers: false}\n- {name: u, uses: v, run: x}\n- {name: v, retries: 1}",
    /'matchers' has no/,
  ],
  ["- {name: t, iff: false}", /is disabled by its 'iff'/],
])("%j is not passed over in silence", async (tasks, message) => {
  expect((await build(flow(tasks), "t")).warnings).toEqual([expect.stringMatching(message)]);
});

test("the reserved flags are those of the command line", () => {
  const { options } = addProjectFlags(addRunFlags(addTaskArguments(new Command())));
  const spelt = options.flatMap(({ short, long }) => [short, long]).filter(Boolean);
  expect(RESERVED_FLAGS).toEqual(new Set([...spelt, "-h", "--help", "--needs"]));
});

test("checking everything finds what a run of one task does not", async () => {
  const text = flow(`
- {name: Base, run: "\${{ matrix.v }}"}
- {root: m, strategy: {matrix: {v: [1]}}, body: [{name: t, uses: Base}]}
- {name: bad, run: "\${{ nope }}"}
- {name: prove, uses: formal.sby.BMC}`);
  expect((await build(text, "m")).warnings).toEqual([]);
  const { problems } = checkProject(await openProject(optionsFor(text)));
  expect(problems.map(({ location }) => location.line)).toEqual([6, 7]);
});

describe("limits", () => {
  const ten = "[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]";
  const sweep = (body) => `{name: m, strategy: {matrix: {a: ${ten}, b: ${ten}, c: ${ten}}}, body: [${body}]}`;
  const doubling = (index) => `- {name: c${index + 1}, body: [{name: a, uses: c${index}}, {name: b, uses: c${index}}]}`;

  test.each([
    [
      "nested matrices",
      flow(`- {name: t, body: [${sweep(sweep(sweep("{name: s}")))}]}`),
      /past the limit of 1,000,000/,
    ],
    [
      "compounds that double",
      flow(`- {name: c0}\n${lines(40, doubling)}\n- {name: t, uses: c40}`),
      /past the limit of 1,000,000/,
    ],
    [
      "a compound in itself",
      flow("- {name: t, body: [{name: a, uses: t}, {name: b, uses: t}]}"),
      /past the limit of 100 levels/,
    ],
    [
      "a long line of bases",
      flow(`${lines(300, (i) => `- {name: b${i}, uses: b${i + 1}}`)}\n- {name: b300}\n- name: t`),
      /'uses' goes past/,
    ],
    [
      "a long line of parameters",
      flow("- {name: t, run: '${{ p300 }}'}", `with:\n  p0: 1\n${lines(300, (i) => `  p${i + 1}: "\${{ p${i} }}"`)}`),
      /past the limit of 100 levels/,
    ],
    [
      "values that double",
      flow(
        `- name: t\n  with:\n    p0: [x]\n${lines(60, (i) => `    p${i + 1}: {a: "\${{ p${i} }}", b: "\${{ p${i} }}"}`)}`,
      ),
      /past the limit of 16,777,216/,
    ],
    [
      "deep nesting",
      flow(`- {name: t, with: {a: ${"[".repeat(50_000)}${"]".repeat(50_000)}}}`),
      /nested past the limit of 200/,
    ],
    ["a huge file", `${flow("- name: t")}#${" ".repeat(17 * 2 ** 20)}`, /larger than the limit of 16 MiB/],
    ["a binary file", Buffer.from([1, 2, 3, 0, 0, 4]), /not a text file/],
    ["endless mistakes", flow(lines(5000, (i) => `- {name: t${i}, needs: [x${i}]}`)), /stopping after 100 errors/],
  ])("refuse %s", async (_, text, message) => {
    expect((await errors(text, "t")).at(-1)).toMatch(message);
  });

  test("allow a chain of needs that is longer than the stack, flat or in a body", async () => {
    const chain = (indent) =>
      `${indent}- name: t0\n${lines(20_000, (i) => `${indent}- {name: t${i + 1}, needs: [t${i}]}`)}`;
    expect((await build(flow(chain("")), "t20000")).names).toHaveLength(20_001);
    expect((await build(flow(`- name: c\n  body:\n${chain("  ")}`), "c")).names).toHaveLength(20_002);
  });
});

describe("no input gives a stack trace", () => {
  const sample = fs.readFileSync(path.join(import.meta.dirname, "everything.yaml"), "utf8");
  const data = parse(sample);

  function placesIn(value, found = []) {
    for (const key of typeof value === "object" && value !== null ? Object.keys(value) : []) {
      found.push([value, key]);
      placesIn(value[key], found);
    }
    return found;
  }

  /** Whether the text is a sound flow. It may fail in no way but with a UserError. */
  async function loads(options, text) {
    fs.writeFileSync(path.join(options.cwd, "flow.yaml"), text);
    try {
      return checkProject(await openProject(options)).graph !== undefined;
    } catch (thrown) {
      if (!(thrown instanceof UserError)) throw thrown;
      expect(thrown.problems.some(({ severity }) => severity === "error")).toBe(true);
      return false;
    }
  }

  // With no Python on the path, a name that does not resolve starts nothing.
  const options = () => optionsFor({}, { env: { PATH: "" } });

  test("for a flow whose values and keys are moved about", async () => {
    const schema = JSON.parse(fs.readFileSync(path.join(REPOSITORY, "schema/flow.schema.json"), "utf8"));
    const keys = Object.values(schema.definitions).flatMap((each) => Object.keys(each.properties ?? {}));
    const odd = [
      null,
      true,
      0,
      -1,
      1.5,
      "",
      ".",
      "..",
      "${{",
      "${{ inputs }}",
      "${{ this }}",
      "${{ params }}",
      "__proto__",
      [],
      {},
      [null],
      [[]],
      [{}],
    ];
    const index = fc.noBias(fc.nat());
    const edit = fc.record({
      at: index,
      from: index,
      odd: fc.option(fc.constantFrom(...odd), { nil: undefined, freq: 2 }),
      key: fc.option(fc.constantFrom(...keys, "constructor"), { freq: 2 }),
    });
    const here = options();
    expect(await loads(here, sample)).toBe(true);
    const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
      const copy = structuredClone(data);
      for (const { at, from, odd: value, key } of edits) {
        const places = placesIn(copy);
        const [[parent, name], [source, other]] = [places[at % places.length], places[from % places.length]];
        parent[(!Array.isArray(parent) && key) || name] = structuredClone(value === undefined ? source[other] : value);
      }
      await loads(here, stringify(copy, { lineWidth: 0, aliasDuplicateObjects: false }));
    });
    await fc.assert(property, { seed: 1, numRuns: 400 });
  });

  test("for damaged text", async () => {
    const here = options();
    const edit = fc.tuple(fc.noBias(fc.nat(sample.length)), fc.nat(30), fc.string({ maxLength: 3 }));
    const property = fc.asyncProperty(edit, async ([at, cut, piece]) => {
      await loads(here, sample.slice(0, at) + piece + sample.slice(at + cut));
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
