/** Slips that would otherwise leave something unchecked in a green run. */
import { expect, test } from "vitest";
import { flow, project } from "../support/project.js";
import { build, error } from "./support.js";

test("a default in a condition must be in parentheses to be compared", async () => {
  const tasks = (condition) =>
    flow(`- {name: t, iff: "${condition}", run: 'echo t >>"$TRACE"'}\n- {root: all, needs: [t]}`);
  const p = project({ "flow.yaml": tasks("${{ env.DEPTH:-full == 'quick' }}") });
  expect((await p.fails(["run", "all"])).output).toMatch(/flow.yaml:4:\d+: error: .*nothing is compared/);
  p.write({ "flow.yaml": tasks("${{ (env.DEPTH:-${{ env.OTHER:-f(x) }} ) != 'f(x)' }}") });
  await p.ok(["run", "all"]);
  expect(p.ran()).toEqual([]);
  await p.ok(["run", "all"], { env: { DEPTH: "quick" } });
  expect(p.ran()).toEqual(["t"]);
});

test.each([
  ["- {name: check, feeds: [pp.all], run: exit 1}\n- {root: all}", /feeds nothing by 'pp.all'/],
  ["- {root: all, consumes: [std.Fileset], run: 'true'}", /Did you mean 'std.FileSet'/],
  ["- {root: all, consumes: [FileSet], run: 'true'}", /Did you mean 'std.FileSet'/],
  ["- {root: all, with: {run: exit 1}}", /under 'with', 'run' is only a parameter/],
  ["- {root: all, with: {type: text, include: a.v}}", /'all' has no 'uses'/],
  ["- {root: all, needs: [image], with: {plusargs: [a=1]}}\n- {name: image}", /'all' has no 'uses'/],
  ["- {root: all, run: }", /the 'run' of 'all' is empty/],
  ['- {root: all, run: "#!/bin/bash -e\\nfalse\\ntrue"}', /-e has no effect. Write 'set -e'/],
  ["- run:\n    echo compile\n    exit 1\n  root: all", /YAML joins 'exit 1' to the line before it/],
  ["- run: >\n    set -e\n    make sim\n  root: all", /YAML joins 'make sim'/],
  ['- run: >\n    T="a b"\n    echo $T\n  root: all', /YAML joins 'echo \$T'/],
  ["- run: >\n    # lint\n    false\n  root: all", /YAML joins 'false'/],
  ["- {root: all, iff: \"${{ n == 1 }}\", with: {n: {type: str, value: '1'}}}", /never equals 1. Write n == '1'/],
])("%j gets a warning on its line", async (tasks, warning) => {
  const { output } = await project({ "flow.yaml": flow(tasks) }).ok(["run", "all"]);
  expect(output).toMatch(new RegExp(`flow.yaml:4:\\d+: warning: .*${warning.source}`));
});

test.each([
  ["defines: [X]", true],
  ["defines: [X], base: rtl", false],
])("an override with %s of a fileset in another folder is warned of: %s", async (values, isWarned) => {
  const p = project({
    "flow.yaml": flow(`- {override: rtl, with: {${values}}}`, "fragments: [rtl]"),
    "rtl/flow.yaml": 'fragment: {tasks: [{name: rtl, uses: std.FileSet, with: {type: text, include: "*.sv"}}]}',
    "rtl/a.sv": "",
    "b.sv": "",
  });
  expect((await p.ok(["run", "rtl"])).output.includes("now start in this file's directory")).toBe(isWarned);
});

test.each(["not env.MODE:-full == 'quick'", "env.LINT:-1 or true"])(
  "a default swallows the rest of %s",
  async (iff) => {
    expect(await error(flow(`- {name: t, iff: "\${{ ${iff} }}"}`), "t")).toMatch(/nothing is compared/);
  },
);

test.each([
  ["not env.SKIP", "0", 1],
  ["true and (env.SKIP:-1)", "off", 1],
  ["not env.SKIP", "1", 0],
  ["env.SKIP", "0", 0],
  ["not env.SKIP or env.SKIP == '0'", "0", 0],
  ["(env.SKIP:-smoke and not slow) != 'none'", "0", 0],
  ["false and inputs", "0", 0],
])("%s with SKIP=%s gets %i warnings of text that is true", async (iff, SKIP, count) => {
  const tasks = `- {name: t, iff: "\${{ ${iff} }}"}\n- {root: all, needs: [t]}`;
  const { warnings } = await build(flow(tasks), "all", { env: { SKIP } });
  expect(warnings).toEqual(Array(count).fill(expect.stringMatching(/^flow.yaml:4:.*env.SKIP is the text/)));
});

const family = (more = "") =>
  `- {name: f, strategy: {select: {axes: {v: [a, b]}, default: all}${more}}, body: [{name: s, with: {n: 0}, run: x}]}\n`;
const branch = "- {name: b, control: {type: if, cond: true}, body: [{name: s}]}\n";

test.each([
  [`${family()}- {name: t, uses: f, run: exit 1}`, /its own 'run' would never run/],
  [`${family()}- {name: t, uses: f, body: [{name: more}]}`, /its own body would never run/],
  [`${branch}- {name: t, uses: b, strategy: {matrix: {k: [1, 2]}}}`, /inherits 'control' from 'p.b'/],
  [`${branch}- {name: t, run: x, control: {type: if, cond: false, else: [{name: e}]}}`, /cannot steer a 'run'/],
])("what %j would pass over is an error", async (tasks, message) => {
  expect(await error(flow(tasks), "t")).toMatch(new RegExp(`^flow.yaml:5:.*${message.source}`));
});

test("a family's name leads to the override of a variant", async () => {
  const { script } = await build(flow(`${family()}- {name: bad, run: exit 1}\n- {override: f.a, uses: bad}`), "f");
  expect([script("p.f.a"), script("p.f.b")]).toEqual(["exit 1", "x"]);
});

test("-D reaches variants by their body's name, and warns when it has none", async () => {
  const named = await build(flow(family()), "f", { defines: ["s.n=1"] });
  expect([named.params("p.f.a").n, named.warnings]).toEqual([1, []]);
  const bare = await build(flow(family()), "f", { defines: ["n=1"] });
  expect([bare.params("p.f.a").n, bare.warnings]).toEqual([0, [expect.stringMatching(/-D n has no effect/)]]);
});

const SIM = "- {name: sim, with: {seed: 0}}\n";
const setting = (rule) => `${SIM}- {name: f, set: [${rule}], body: [{name: s, uses: sim}]}`;

test.each([
  [family(", chain: true"), /'chain' has no effect beside 'select'/],
  ["- {name: a, abstract: true}\n- {name: lint, feeds: [a]}\n- {name: f, uses: a}", /feeds 'p.a', which is abstract/],
  [setting("{uses: p.sim, set: [{sede: 1}]}"), /setting 'sede' has no effect.*'seed'/],
  [setting("{uses: sim, set: [{seed: 1}]}"), /Write '\*.sim'/],
])("%j has no effect, and says so", async (tasks, warning) => {
  expect((await build(flow(tasks), "f")).warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  ["tasks: [{name: lint, feeds: [base.t]}]", {}, "task 'lint'"],
  ["configs: [{name: default, extensions: [{task: base.t, with: {n: 1}}]}]", {}, "the extension"],
  ["tasks: []", { defines: ["base.t.n=1"] }, "-D base.t.n"],
  ["tasks: []", { overrides: ["base.t=std.Null"] }, "the override"],
])("%s %j is for the base's task, and not the inherited one", async (more, options, what) => {
  const files = {
    "flow.yaml": `package: {name: p, imports: [base.yaml], uses: base, ${more}}`,
    "base.yaml": "package: {name: base, tasks: [{export: t, with: {n: 0}}]}",
  };
  expect((await build(files, "t", options)).warnings).toEqual([
    expect.stringContaining(`${what} reaches 'base.t', which is not in this run`),
  ]);
  expect((await build(files, "t base.t", options)).warnings).toEqual([]);
});

test("a number from an import or a set stays as it is written", async () => {
  const tasks = `- {name: c, set: [{uses: lib.t, set: [{v: 2.10}]}, {lib.mode: no}], body: [{name: s, uses: lib.t}]}`;
  const { script } = await build(
    {
      "flow.yaml": flow(tasks, 'imports: [{from: lib.yaml, with: {v: 1.10, mode: off, sum: "${{ 1 + 1 }}"}}]'),
      "lib.yaml": `package: {name: lib, with: {v: {type: str}, mode: {type: str}, sum: {type: str}}, tasks: [
        {export: t, with: {v: {type: str, value: "\${{ v }}"}}, run: "\${{ v }} \${{ lib.mode }} \${{ sum }}"}]}`,
    },
    "lib.t c",
  );
  expect([script("lib.t"), script("p.c.s")]).toEqual(["1.10 false 2", "2.10 false 2"]);
});

test("a fragment's configuration cannot change which fragments are loaded", async () => {
  const files = (value) => ({
    "flow.yaml": 'package: {name: p, with: {view: rtl, n: 1}, fragments: [cfg.yaml, "${{ view }}.yaml"]}',
    "cfg.yaml": `fragment: {name: f, configs: [{name: c, with: {view: ${value}, n: 2}}]}`,
    "rtl.yaml": "fragment: {tasks: [{name: t}]}",
  });
  const warnings = async (view) => (await build(files(view), "t", { config: "f.c" })).warnings;
  expect(await warnings("gate")).toEqual([
    expect.stringMatching(/^flow.yaml:1:.*before a fragment's configuration can/),
  ]);
  expect(await warnings("rtl")).toEqual([]);
});

test.each([
  "run: >\n    mkdir a &&\n    cd a",
  "run:\n    verilator --lint-only\n    a.sv\n    test.sv",
  "run: >\n    SEED=1\n    make",
  "run: >\n    cd a && SEED=${{ 1 }}\n    make",
  "run: >\n    cd a && /usr/bin/timeout 9\n    bash a.sh",
  "run: >\n    make SIM=icarus\n    test",
  "run: |\n    #!/bin/bash -e\n    set -o errexit",
  "with: {top: tb}\n  needs: [a]\n- {name: a}\n- {name: derived, uses: t, run: x}",
  "run: >\n    echo a\n\n    echo b",
  "with: {top: {type: str, cli: true}, n: 1}\n  needs: []",
])("%j gets none", async (keys) => {
  expect((await build(flow(`- root: t\n  ${keys}`), "t")).warnings).toEqual([]);
});

test("an empty value for a boolean gets a warning", async () => {
  const tasks = "- {root: t, with: {lint: {type: bool, value: true}}}";
  const { output } = await project({ "flow.yaml": flow(tasks) }).ok(["run", "t", "-D", "lint="]);
  expect(output).toContain("'' counts as false");
});

test.each([
  ["bsub -K -q normal", "vcs top.sv"],
  ["apptainer exec tools.sif", "verilator top.sv"],
  ["make -C sim", "test SIM=icarus"],
  ['ARGS="+a +b" SEED=$(date +%s)', "make sim"],
])("%j is meant to go on with %j", async (first, second) => {
  const p = project({ "flow.yaml": flow(`- run: >\n    ${first}\n    ${second}\n  root: all`) });
  expect((await p.ok(["run", "all", "--dry-run"])).output).not.toContain("warning");
});

test("a quoted true for cache is told to lose its quotes", async () => {
  expect(await error(flow('- {name: t, cache: "true"}'), "t")).toMatch(
    /true, false or auto. Write true without quotes/,
  );
});

const WITH_BASE = flow(
  `
- {name: base, abstract: true, with: {n: {type: int, value: 1, cli: true}}, run: "true"}
- {name: other, run: "true"}
- {name: t, uses: base}
- {name: after, needs: [t]}
- {name: cells, strategy: {matrix: {i: [1]}}, body: [{name: x, uses: "\${{ kind }}"}]}`,
  "with: {kind: {type: str, value: base}}\nconfigs: [{name: a}, {name: b}]",
);

test.each([
  ["t -D base.n=2", /-D base.n has no effect: 'p.base' is abstract/],
  ["t --override base=other", /the override of 'p.base' has no effect on 'p.t'/],
  ["t -c a -c b", /-c b replaces -c a/],
  ["t -D n=2 -c a -c a", undefined],
  ["cells -D cells.x.n=2", undefined],
])("run %s warns of %s", async (args, warning) => {
  const { output } = await project({ "flow.yaml": WITH_BASE }).ok(["run", ...args.split(" ")]);
  if (warning) expect(output).toMatch(warning);
  else expect(output).not.toContain("warning");
});

test("a flag of a task that was not named is told apart from a misspelt one", async () => {
  const { output } = await project({ "flow.yaml": WITH_BASE }).fails(["run", "after", "--n=2"]);
  expect(output).toContain("It is a flag of 'p.t'. Name that task too, or write -D p.t.n=VALUE");
});
