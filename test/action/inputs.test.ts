import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { action, actionFails, freshRunner } from "../support/action";
import { flow, project, REPOSITORY, temporaryDir } from "../support/project";
import { startService } from "../support/service";

const QUIET = { "upload-artifact": false };
const TASKS = flow(
  `
- {root: a, shell: bash, run: 'echo a >>"$TRACE"'}
- {root: b, shell: bash, run: 'echo b >>"$TRACE"'}
- {name: say, shell: bash, run: 'echo "\${{ word }}" >>"$TRACE"'}
- {name: bad, shell: bash, run: exit 3}
- {name: dump, shell: bash, run: 'env >"$OUT/env"'}`,
  "with:\n  word: {type: str, value: none}",
);

test("with no inputs the root tasks run, and lists and booleans are taken as people type them", async () => {
  const p = project({ "flow.yaml": TASKS });
  const { outputs } = await action(p);
  expect(p.ran().sort()).toEqual(["a", "b"]);
  expect(outputs).toMatchObject({ status: "0", executed: "2", restored: "0", failed: "0", "cache-hit": "false" });
  expect([outputs.rundir, outputs["report-dir"]]).toEqual([p.path("rundir"), p.path("dvflow-report")]);
  const job = await action(p, { tasks: "a,\r\n say\n", defines: "word = x=y\n", args: "-f", "job-summary": "FALSE" });
  expect(p.ran().sort()).toEqual(["a", "x=y"]);
  expect(job.summary).toBe("");
});

test("args are split as a shell would split them, and no shell runs them", async () => {
  const p = project({ "sub/flow.yaml": TASKS });
  await action(p, {
    "working-directory": "sub",
    args: "say \\\n -D 'word=two words;' -j 1",
    report: "out/r",
    ...QUIET,
  });
  expect(p.ran()).toEqual(["two words;"]);
  expect(p.json("sub/out/r/report.json").result).toBe("passed");
});

test("a line of tasks or args that starts with # is a comment, unless it is in quotes", async () => {
  const p = project({ "flow.yaml": TASKS });
  await action(p, { tasks: "say\n# bad", args: "# don't use -n\n-D 'word=a\n#b'", ...QUIET });
  expect(p.ran()).toEqual(["a", "#b"]);
});

test("the summary names a task that printed an error and passed", async () => {
  const p = project({
    "flow.yaml": flow(`- {root: t, run: '(echo "a.v:1: error: x"; false) | cat'}\n- {root: clean, run: "true"}`),
  });
  expect((await action(p, QUIET)).summary).toContain("Exited with 0 despite errors: p.t. ");
  expect((await p.ok(["run", "t", "clean", "-f"])).output).toMatch(/Exited with 0 despite errors: p.t\nPassed/);
});

test("every bad input is named with its value, whatever fail-on-error says", async () => {
  const p = project({ "flow.yaml": TASKS });
  const bad = {
    jobs: "many",
    cache: "maybe",
    "keep-going": "yes",
    "working-directory": "nowhere",
    defines: "word",
    shard: "4/3",
    args: "'open",
    "artifact-name": "a/b",
    "artifact-paths": "../x",
    "retention-days": "1.5",
  };
  const { annotations, outputs, summary } = await actionFails(p, { ...bad, "fail-on-error": false });
  for (const [name, value] of Object.entries(bad)) {
    expect(annotations.map(({ message }) => message)).toContainEqual(
      expect.stringContaining(`'${name}' is '${value}'`),
    );
  }
  expect([outputs.status, p.ran()]).toEqual(["2", []]);
  expect(summary).toContain("many");
});

test("fail-on-error: false passes the step, and keep-going decides whether the other tasks run", async () => {
  const p = project({ "flow.yaml": TASKS });
  const inputs = { tasks: "bad dump", jobs: 1, "fail-on-error": false, ...QUIET };
  expect((await action(p, { ...inputs, "keep-going": false })).outputs).toMatchObject({ executed: "1", failed: "1" });
  expect((await action(p, inputs)).outputs).toMatchObject({ status: "3", executed: "2", failed: "1" });
});

test("a task sees neither the token, nor the inputs, nor the step's files", async () => {
  const [p, service] = [project({ "flow.yaml": TASKS }), await startService()];
  await action(p, { tasks: "dump" }, { env: { ...service.env(), ACTIONS_ID_TOKEN_REQUEST_TOKEN: "t" } });
  const names = p.read(`${p.out}/env`).match(/^[\w-]+(?==)/gm);
  expect(names).toContain("GITHUB_WORKSPACE");
  expect(names.filter((name) => /^(ACTIONS_|INPUT_|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP))/.test(name))).toEqual([]);
});

test("tasks get the environment of an .envrc, and one that cannot be loaded is a warning", async () => {
  const files = { "sub/flow.yaml": TASKS, ".envrc": "echo loading\nexport FROM_RC=1\nPATH_add tools\n" };
  const p = project(files);
  const inputs = { tasks: "dump", args: "-f", "working-directory": "sub", ...QUIET };
  const seen = () => p.read(`${p.out}/env`);
  expect((await action(p, inputs)).annotations).toEqual([]);
  expect(seen()).toContain("FROM_RC=1");
  expect(seen()).toContain(p.path("tools"));
  await action(p, { ...inputs, "install-direnv": false });
  expect(seen()).not.toContain("FROM_RC");
  p.write({ ".envrc": "export FROM_RC=1\nexit 4\n" });
  expect((await action(p, inputs)).annotations).toMatchObject([{ level: "warning", file: ".envrc" }]);
  expect(seen()).not.toContain("FROM_RC");
});

test.each(["if true; then", "source_env tools/setup.sh", "source ./setup.sh"])(
  "an .envrc with %j gets a warning",
  async (line) => {
    const p = project({ "flow.yaml": TASKS, ".envrc": `export FROM_RC=1\n${line}\n` });
    const { annotations } = await action(p, { tasks: "dump", ...QUIET });
    expect(annotations).toMatchObject([
      { level: "warning", file: ".envrc", message: expect.stringContaining("may lack") },
    ]);
    expect(p.read(`${p.out}/env`)).toContain("FROM_RC=1");
  },
);

test.each([
  [{ tasks: "dump", args: "--froce", "fail-on-error": false }, "--froce"],
  [{ workflow: "w.yaml", args: "--var corner slow" }, "a 'workflow' takes no '--var'"],
])("%j fails the step", async (inputs, message) => {
  const w = "template_components: {task_schemas: [{objective: t}]}\ntasks: [{schema: t}]\n";
  const job = await actionFails(project({ "flow.yaml": TASKS, "w.yaml": w }), { ...inputs, ...QUIET });
  expect(job.annotations).toMatchObject([{ level: "error", message: expect.stringContaining(message) }]);
});

test("an error in a source that is linked into the task's directory is annotated on the source", async () => {
  const run = "ln -s ${{ srcdir }}/rtl rtl; echo 'rtl/a.v:2: syntax error'; exit 1";
  const p = project({ "flow.yaml": flow(`- {root: t, run: "${run}"}`), "rtl/a.v": "\n\n" });
  expect((await actionFails(p, QUIET)).annotations).toMatchObject([{ level: "error", file: "rtl/a.v" }]);
});

test("a server that an .envrc starts is not waited for", async () => {
  const p = project({ "flow.yaml": TASKS, ".envrc": 'sleep 600 &\necho $! >"$OUT/pid"\nexport FROM_RC=1\n' });
  await action(p, { tasks: "dump", ...QUIET });
  process.kill(Number(p.read(`${p.out}/pid`)));
  expect(p.read(`${p.out}/env`)).toContain("FROM_RC=1");
});

test("a dry run is neither a pass nor a hit, and args can turn the cache on", async () => {
  const tasks = "- {name: a, cache: true, run: 'true'}\n- {name: b, needs: [a], cache: true, run: 'false'}";
  const [p, service] = [project({ "flow.yaml": flow(tasks) }), await startService()];
  await action(p, { tasks: "a", ...QUIET }, { env: service.env() });
  const inputs = { tasks: "b", cache: false, args: "--dry-run --cache true", "upload-artifact": false };
  const job = await action(freshRunner(p, { "flow.yaml": flow(tasks) }), inputs, { env: service.env({ run: 2 }) });
  expect(job.outputs).toMatchObject({ restored: "1", "cache-hit": "false" });
  expect(job.summary).toMatch(/^## Dry run: p\.b/);
});

test("a bare copy of the repository runs the quickstart, and a fresh runner restores it", async () => {
  const actionDir = temporaryDir();
  const { files: shipped } = JSON.parse(fs.readFileSync(path.join(REPOSITORY, "package.json"), "utf8"));
  for (const name of ["package.json", ...shipped]) {
    fs.cpSync(path.join(REPOSITORY, name), path.join(actionDir, name), { recursive: true });
  }
  const example = (name) => [name, fs.readFileSync(path.join(REPOSITORY, "examples/quickstart", name), "utf8")];
  const files = Object.fromEntries(["flow.yaml", "top.sv"].map(example));
  const [p, service] = [project(files), await startService()];
  const first = await action(p, { tasks: "sim-run" }, { actionDir, env: service.env() });
  expect(first.outputs).toMatchObject({ executed: "2", "cache-hit": "false" });
  expect(first.log).toContain("Hello, World!");

  const next = freshRunner(p, files);
  const second = await action(next, { tasks: "sim-run" }, { actionDir, env: service.env({ run: 2 }) });
  expect(second.outputs).toMatchObject({ executed: "0", restored: "2", "cache-hit": "true" });
  expect(next.read("rundir/my_design.sim-run/sim.log")).toContain("Hello, World!");
  expect(second.summary).toContain("The cache saved");

  next.write({ "top.sv": "module top;\n  initial $display(missing);\nendmodule\n" });
  const third = await actionFails(next, { tasks: "sim-run" }, { actionDir, env: service.env({ run: 3 }) });
  expect(third.annotations[0]).toMatchObject({ file: "top.sv", line: 2, col: 20, title: "my_design.sim-image" });
});

test("runner and runner-opt send tasks to a cluster, here a stand-in for LSF", async () => {
  const standIn = fs.readFileSync(path.join(REPOSITORY, "test/runners/lsf-stand-in.py"), "utf8");
  const p = project({ "flow.yaml": TASKS, "lsf/bsub": standIn, "lsf/bjobs": standIn, "lsf/bkill": standIn });
  p.env.PATH = `${p.path("lsf")}:${p.env.PATH}`;
  await action(p, { tasks: "a", runner: "LSF", "runner-opt": "poll=0.2\nqueue=night", ...QUIET });
  expect(p.ran()).toEqual(["a"]);
  expect(p.read(`${p.out}/calls`)).toMatch(/"bsub".*"night"/);
});
