import { execSync } from "node:child_process";
import { expect, test } from "vitest";
import { flow, project } from "../support/project";

const sweep = (strategy, words) =>
  flow(`
- root: sweep
  strategy:
${strategy.trim().replace(/^/gm, "    ")}
  body:
  - name: cell
    cache: true
    shell: bash
    run: echo ${words.map((word) => `\${{ matrix.${word} }}`).join("-")} >>"$TRACE"`);

test("sequences multiply with the matrix and each other, and those of one nesting order go together", async () => {
  const strategy = `
matrix: {m: [a, b]}
sequences:
- {path: seed, values::from_range: {start: 1, stop: 3}}
- {path: x, values: [p, q], nesting_order: 1}
- {path: z, values: [r, s], nesting_order: 1}`;
  const p = project({ "flow.yaml": sweep(strategy, ["m", "seed", "x", "z"]) });
  await p.ok(["run", "sweep"]);
  expect(p.ran().sort().join(" ")).toBe("a-1-p-r a-1-q-s a-2-p-r a-2-q-s b-1-p-r b-1-q-s b-2-p-r b-2-q-s");
});

test("a sweep that grows at either end runs the new values alone", async () => {
  const range = (start, stop) =>
    sweep(`sequences:\n- {path: seed, values::from_range: {start: ${start}, stop: ${stop}}}`, ["seed"]);
  const p = project({ "flow.yaml": range(2, 4) });
  await p.ok(["run", "sweep"]);
  expect(p.ran().sort()).toEqual(["2", "3"]);
  p.write({ "flow.yaml": range(1, 5) });
  await p.ok(["run", "sweep"]);
  expect(p.ran().sort()).toEqual(["1", "4"]);
});

test("random values are the same in another checkout", async () => {
  const files = {
    "flow.yaml": sweep("multi_path_sequences:\n- {paths: [x, z], values::from_latin_hypercube: {num_samples: 3}}", [
      "x",
      "z",
    ]),
  };
  const [first, second] = [project(files), project(files)];
  for (const p of [first, second]) await p.ok(["run", "sweep"]);
  const points = first.ran().sort();
  expect(new Set(points).size).toBe(3);
  expect(second.ran().sort()).toEqual(points);
});

test("an edit to a project's generator shows in the next run", async () => {
  const p = project({
    "flow.yaml": sweep("sequences:\n- {path: width, values::widths.py::widths: {most: 16}}", ["width"]),
    "widths.py": "def widths(most):\n    return [8, most]\n",
  });
  await p.ok(["run", "sweep"]);
  expect(p.ran().sort()).toEqual(["16", "8"]);
  p.write({ "widths.py": "def widths(most):\n    return [4, most]\n" });
  await p.ok(["run", "sweep"]);
  expect(p.ran()).toEqual(["4"]);
});

test("a wrong argument is shown on its line", async () => {
  const p = project({
    "flow.yaml": sweep("sequences:\n- path: seed\n  values::from_range:\n    start: 0\n    stop: many", ["seed"]),
  });
  expect((await p.fails(["run", "sweep"])).output).toMatch(
    /flow\.yaml:10:\d+: error: from_range: 'stop' must be a number/,
  );
});

function uncached(values, run) {
  const text = flow(`
- root: sweep
  strategy: {sequences: [{path: v, values: ${values}}]}
  body:
  - {name: note, uses: std.CreateFile, with: {type: text, filename: note, content: "v\${{ matrix.v }}"}}
  - name: make
    needs: [note]
    shell: bash
    run: echo make\${{ matrix.v }} | tee -a "$TRACE" made; ${run}
  - name: use
    needs: [make]
    shell: bash
    run: echo use\${{ matrix.v }} >>"$TRACE"`);
  return { "flow.yaml": text };
}

test("cells that are not cached take their directories to their new positions", async () => {
  const p = project(uncached("[2, 4, 5]", "ln -s made link"));
  await p.ok(["run", "sweep"]);
  p.ran();
  p.write(uncached("[1, 2, 5, 4]", "ln -s made link"));
  await p.ok(["run", "sweep"]);
  expect(p.ran().sort()).toEqual(["make1", "use1"]);
  for (const [at, v] of [1, 2, 5, 4].entries()) {
    expect(p.read(`rundir/p.sweep.make_${at}/link`)).toBe(`make${v}\n`);
    expect(p.read(`rundir/p.sweep.make_${at}/p.sweep.make_${at}.log`)).toContain(`make${v}`);
  }
  await p.ok(["run", "sweep"]);
  expect(p.ran()).toEqual([]);
});

test.each(["pwd >where", 'ln -s "$PWD/made" link', 'touch "$(basename "$PWD")"'])(
  "a cell whose files tell of its old position runs again: %s",
  async (run) => {
    const p = project(uncached("[2]", run));
    await p.ok(["run", "sweep"]);
    p.ran();
    p.write(uncached("[1, 2]", run));
    expect((await p.ok(["run", "sweep"])).output).toContain("may name its old place");
    expect(p.ran().sort()).toEqual(["make1", "make2", "use1", "use2"]);
  },
);

test.each([
  ["a relative link", 'ln -sr "$made" out', "cat out"],
  ["a relative path", 'realpath --relative-to . "$made" >out', "cat $(cat out)"],
  ["a relative path beside a whole one", '(pwd; realpath --relative-to . "$made") >out', "cat $(tail -1 out)"],
  ["an absolute path", 'echo "$made" >out', "cat $(cat out)"],
  ["a binary file", `printf '\\0%s' "$made" >out`, "cat $(tail -c +2 out)"],
  ["an absolute link", 'ln -s "$made" out', "cat out"],
])("a cached cell keeps its own data through %s when its sweep is reordered", async (what, keep, read) => {
  const find = `echo stage >>"$TRACE"; made=$(grep -o '/[^"]*make_[0-9]' "$DFM_INPUTS")/m`;
  const body = [
    { name: "make", cache: true, run: "echo ${{ matrix.n }} >m; dfm-out fileset --filetype text m" },
    { name: "stage", cache: true, needs: ["make"], run: `${find}; ${keep}` },
  ];
  const sweep = (n) => ({
    "flow.yaml": flow(`- ${JSON.stringify({ name: "sweep", strategy: { matrix: { n } }, body })}`),
  });
  const p = project(sweep([10, 40]));
  await p.ok(["run", "sweep"]);
  p.ran();
  p.write(sweep([40, 10]));
  await p.ok(["run", "sweep"]);
  expect(execSync(read, { cwd: p.path("rundir/p.sweep.stage_0"), encoding: "utf8" })).toBe("40\n");
  expect(p.ran()).toHaveLength(what.includes("absolute") ? 0 : 2);
});

test("a cell that is not cached runs again when it moves with a relative path to its need", async () => {
  const body = [
    { name: "make", run: "echo ${{ matrix.n }} >m" },
    { name: "stage", needs: ["make"], run: "echo ../p.sweep.make_${PWD##*_}/m >out" },
  ];
  const sweep = (n) => ({
    "flow.yaml": flow(`- ${JSON.stringify({ name: "sweep", strategy: { matrix: { n } }, body })}`),
  });
  const p = project(sweep([10, 40]));
  await p.ok(["run", "sweep"]);
  p.write(sweep([40, 10]));
  await p.ok(["run", "sweep"]);
  expect(execSync("cat $(cat out)", { cwd: p.path("rundir/p.sweep.stage_0"), encoding: "utf8" })).toBe("40\n");
});

test("a matrix with a GitHub workflow's exclude gets a warning", async () => {
  const tasks = "- {name: m, strategy: {matrix: {n: [1, 2], exclude: [{n: 2}]}}, body: [{name: t, run: 'true'}]}";
  const p = project({ "flow.yaml": flow(tasks) });
  expect((await p.ok(["run", "m"])).output).toMatch(/flow.yaml:4.*'exclude' is an axis like any other/);
});
