/** A sweep or loop that shrinks leaves its last directories behind, and so does a branch that is no longer taken. */
import { expect, test } from "vitest";
import { flow, project } from "../support/project.js";
import { task } from "./support.js";

const WARNING = "also finds p.sweep.run_2, left in the run directory by an earlier run";

function sweep(seeds, script, cache = true) {
  const body = `[{name: run, cache: true, run: "echo \${{ this.seed }} >out"}]`;
  const gather = task("gather", `${script} >all`, { needs: ["sweep"], cache });
  return { "flow.yaml": flow(`- {name: sweep, strategy: {matrix: {seed: [${seeds}]}}, body: ${body}}\n${gather}`) };
}

test.each([
  ["files", "cat ../p.sweep.run_*/out", true],
  ["folders", "for d in ../p.sweep.run_*; do cat $d/out; done", true],
  ["folders, uncached", "for d in ../p.sweep.run_*; do cat $d/out; done", false],
])("a wildcard over %s is warned of, and its result does not outlast the old cell", async (_, script, cache) => {
  const p = project(sweep([1, 2, 3], script, cache));
  expect((await p.ok(["run", "gather"])).output).not.toContain("warning");
  p.write(sweep([1, 2], script, cache));
  expect((await p.ok(["run", "gather"])).output.split(WARNING)).toHaveLength(2);
  p.ran();
  expect((await p.ok(["run", "gather"])).output).toContain(WARNING);
  expect(p.ran()).toEqual([]);

  p.remove("rundir/p.sweep.run_2");
  expect((await p.ok(["run", "gather"])).output).not.toContain("warning");
  expect(p.read("rundir/p.gather/all")).toBe("1\n2\n");
});

test("a gatherer that names only present cells gets no warning", async () => {
  const script = "cat ../p.sweep.run_[01]/out";
  const p = project(sweep([1, 2, 3], script));
  await p.ok(["run", "gather"]);
  p.write(sweep([1, 2], script));
  expect((await p.ok(["run", "gather"])).output).not.toContain("warning");
});

test.each(["cat $(find .. -name out | sort)", "(cd ..; cat p.sweep.run_*/out)"])(
  "what %s made of an old cell is not restored in a clean run",
  async (script) => {
    const p = project(sweep([1, 2, 3], script));
    await p.ok(["run", "gather"]);
    p.write(sweep([1, 2], script));
    await p.ok(["run", "gather"]);
    await p.ok(["run", "gather", "--clean"]);
    expect(p.read("rundir/p.gather/all")).toBe("1\n2\n");
  },
);

test("the cells of another sweep whose name differs by a number are no leftovers", async () => {
  const wide = (bits) =>
    `- {name: rv_${bits}, strategy: {matrix: {seed: [1, 2]}}, body: [{name: run, run: echo >out}]}\n`;
  const p = project({
    "flow.yaml": flow(wide(32) + wide(64) + task("gather", "cat ../p.rv_*.run_*/out", { needs: ["rv_32"] })),
  });
  await p.ok(["run", "rv_64"]);
  expect((await p.ok(["run", "gather"])).output).not.toContain("warning");
});

function controlled(control, script) {
  const body = `[{name: step, cache: true, run: "echo done >out"}]`;
  const gather = task("gather", `${script} >all`, { needs: ["work"], cache: true });
  return { "flow.yaml": flow(`- {name: work, control: ${control.replace("BODY", body)}, body: ${body}}\n${gather}`) };
}

test.each([
  ["round", "{type: repeat, count: 3}", "{type: repeat, count: 2}", "iter_2", "done\ndone\n"],
  ["branch", "{type: if, cond: 1 == 1, else: BODY}", "{type: if, cond: 1 == 2, else: BODY}", "then", "done\n"],
])("a former %s is warned of, and a result does not outlast it", async (_, before, after, folder, expected) => {
  const script = "for d in ../p.work/*; do cat $d/*/out; done";
  const p = project(controlled(before, script));
  expect((await p.ok(["run", "gather"])).output).not.toContain("warning");
  p.write(controlled(after, script));
  expect((await p.ok(["run", "gather"])).output).toContain(`also finds p.work/${folder}, left in the run directory`);

  p.remove(`rundir/p.work/${folder}`);
  expect((await p.ok(["run", "gather"])).output).not.toContain("warning");
  expect(p.read("rundir/p.gather/all")).toBe(expected);
});

test("a script's own folder is no round, whatever its name", async () => {
  const tasks =
    task("make", "mkdir -p iter_0 && echo >iter_0/out") + task("gather", "cat ../p.make/*/out", { needs: ["make"] });
  expect((await project({ "flow.yaml": flow(tasks) }).ok(["run", "gather"])).output).not.toContain("warning");
});

test("what find made of a former round is not restored in a clean run", async () => {
  const p = project();
  for (const [count, ...flags] of [[3], [2], [2, "--clean"]]) {
    p.write(controlled(`{type: repeat, count: ${count}}`, "cat $(find .. -name out)"));
    await p.ok(["run", "gather", ...flags]);
  }
  expect(p.read("rundir/p.gather/all")).toBe("done\ndone\n");
});
