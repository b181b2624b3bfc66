import { expect, test } from "vitest";
import { freshRunner, runAction } from "../support/action";
import { flow, project } from "../support/project";
import { startService } from "../support/service";

const TESTS = ["t1", "t2", "t3", "t4"];
const REPORT = `
- root: report
  needs: [t1, t2, t3, t4]
  shell: bash
  run: echo report >>"$TRACE"; cat ../p.t?/coverage >"$OUT/coverage"`;

/** An image that differs at every build, and four tests that each pass while their file says `ok` and none is told to fail. */
function design({ cache = true, end = "- {root: all, needs: [t1, t2, t3, t4]}", extra = "true" } = {}) {
  const tests = TESTS.map(
    (name) => `
- {name: v${name}, uses: std.FileSet, with: {type: text, include: ${name}.txt}}
- name: ${name}
  needs: [build, v${name}]
  cache: ${cache}
  shell: bash
  run: |
    echo ${name} >>"$TRACE"; echo log of ${name}; echo ${name} >coverage; ${extra.replaceAll("NAME", name)}
    dfm-out warning "about ${name}" --file "$DFM_SRCDIR/${name}.txt" --line 1
    test -s ../p.build/image && grep -q ok "$DFM_SRCDIR/${name}.txt" && test ! -e "$OUT/fail-${name}"`,
  );
  const build = `- {name: build, cache: true, shell: bash, run: 'echo build >>"$TRACE"; date +%N >image'}`;
  const vectors = Object.fromEntries(TESTS.map((name) => [`${name}.txt`, "ok\n"]));
  return { "flow.yaml": flow(`${build}${tests.join("")}\n${end}`), ...vectors };
}

/** A repository whose every job runs on a fresh machine. */
async function repository(files) {
  const [first, service] = [project(), await startService()];
  const now = { run: 1, attempt: 1, jobs: 0 };
  async function job(inputs, more = {}, variables = {}, cancelWhen = undefined) {
    const runner = freshRunner(first, { ...files, ...more });
    const env = { ...service.env({ ...now, job: `job${++now.jobs}` }), ...variables };
    return { ...(await runAction(runner, inputs, { env, cancelWhen })), runner };
  }
  async function plan(shards, inputs = {}) {
    const { outputs } = await job({ mode: "plan", shards, "upload-artifact": false, ...inputs });
    const words = JSON.parse(outputs.matrix).include.map(({ shard }) => shard);
    expect(outputs["has-work"]).toBe(`${words.length > 0}`);
    return words;
  }
  const shard = (word, inputs = {}) => job({ shard: word, "upload-artifact": false, ...inputs });
  const merge = (inputs = {}) => job({ mode: "merge", ...inputs });
  return { ...first, files, service, now, job, plan, shard, merge, ran: () => first.ran().sort() };
}

const errors = ({ annotations }) => annotations.filter(({ level }) => level === "error");
const states = ({ runner }) =>
  Object.fromEntries(
    runner
      .json("dvflow-report/report.json")
      .tasks.filter(({ role }) => role === "work")
      .map(({ name, state }) => [name.slice(2), state]),
  );

test("a regression compiles once, gives one report, and next time starts a job only for what changed", async () => {
  const r = await repository(design());
  const words = await r.plan(2);
  expect(r.ran()).toEqual(["build"]);
  r.service.forgetCalls();
  for (const word of words) expect((await r.shard(word)).outputs).toMatchObject({ status: "0", executed: "2" });
  expect(r.service.calls().filter(({ service }) => service === "cache")).toEqual([]);
  const merged = await r.merge();
  expect(r.ran()).toEqual(TESTS);
  expect(merged.outputs).toMatchObject({ status: "0", executed: "5" });
  expect(merged.annotations.map(({ file }) => file).sort()).toEqual(TESTS.map((name) => `${name}.txt`));
  expect(merged.runner.read("dvflow-report/logs/p.t3.log")).toContain("log of t3");

  r.now.run++;
  expect(await r.plan(2)).toEqual([]);
  expect((await r.merge()).outputs).toMatchObject({ status: "0", restored: "5", "cache-hit": "true" });

  r.now.run++;
  r.files["t3.txt"] = "bad\n";
  const [word, ...others] = await r.plan(2, { "upload-artifact": true });
  expect([(await r.shard(word, { "upload-artifact": true })).status, others]).toEqual([1, []]);
  const failed = await r.merge();
  expect([failed.status, r.ran()]).toEqual([1, ["t3"]]);
  expect(states(failed)).toEqual({ build: "restored", t1: "restored", t2: "restored", t3: "failed", t4: "restored" });
  expect(errors(failed)).toMatchObject([{ file: "flow.yaml", title: "p.t3" }]);
  const reports = r.service.artifacts(r.now.run).filter(({ key }) => key.includes("report"));
  expect(reports.map(({ key }) => key)).toEqual(["dvflow-report-plan", "dvflow-report-shard-1", "dvflow-report"]);
  expect(failed.summary).toContain("log of t3");
  expect(failed.summary).toContain("t3.txt changed");
  expect(failed.runner.read("dvflow-report/junit.xml").match(/<failure/g)).toHaveLength(1);
});

test("no test is lost or run twice when the cache is emptied between jobs, and the gatherer gets every file", async () => {
  const r = await repository(design({ end: REPORT }));
  await r.job({ tasks: "t1" });
  expect(r.ran()).toEqual(["build", "t1"]);
  r.now.run++;
  const words = await r.plan(2);
  for (const word of words) {
    r.service.fault("evict-all");
    await r.shard(word);
  }
  r.service.fault("evict-all");
  expect((await r.merge()).status).toBe(0);
  expect(r.ran()).toEqual(["report", "t2", "t3", "t4"]);
  expect(r.read(`${r.out}/coverage`)).toBe("t1\nt2\nt3\nt4\n");
});

test("the merge names a shard that never reported, and running only the failed jobs again mends the run", async () => {
  const r = await repository(design({ end: REPORT }));
  const [first, second] = await r.plan(2);
  r.write({ "../out/fail-t1": "" });
  expect((await r.shard(first)).status).toBe(1);
  const failed = await r.merge();
  expect(failed.status).toBe(1);
  expect(errors(failed).map(({ message }) => message)).toContainEqual(
    expect.stringContaining("shard 2/2 gave no result for p.t2, p.t4"),
  );
  expect(r.ran()).toEqual(["build", "t1", "t3"]);

  r.now.attempt++;
  r.service.fault("evict-all");
  r.remove("../out/fail-t1");
  for (const word of [first, second]) expect((await r.shard(word)).status).toBe(0);
  expect((await r.merge()).status).toBe(0);
  expect(r.ran()).toEqual(["report", "t1", "t2", "t4"]);
});

test("tests that are never cached reach the merge, and their durations reach the next plan", async () => {
  const r = await repository(design({ cache: false, extra: "[ NAME != t2 ] || sleep 6" }));
  for (const word of await r.plan(2)) await r.shard(word);
  expect((await r.merge()).status).toBe(0);
  expect(r.ran()).toEqual(["build", ...TESTS]);
  r.now.run++;
  const [longest] = await r.plan(2);
  await r.shard(longest);
  expect(r.ran()).toEqual(["t2"]);
});

test("fixed shards need no cache, and a merge job after them runs the gatherer", async () => {
  const r = await repository(design({ end: REPORT }));
  for (const index of [1, 2]) {
    const { status, log } = await r.job({ shard: `${index}/2`, cache: false });
    expect([status, r.ran()]).toEqual([0, ["build", `t${index}`, `t${index + 2}`]]);
    expect(log).toContain("p.report gathers the tests");
  }
  expect((await r.merge({ cache: false })).status).toBe(0);
  expect(r.ran().filter((name) => name !== "build")).toEqual(["report"]);
  expect(r.read(`${r.out}/coverage`)).toBe("t1\nt2\nt3\nt4\n");
});

test("a command in an expression after the tests finds their files in the merge", async () => {
  const msg = "${{ inputs | length }}${{ shell('cat rundir/p.t?/coverage >$OUT/coverage') }}";
  const end = `- {root: all, uses: std.Message, needs: [t1, t2, t3, t4], with: {msg: "${msg}"}}`;
  const r = await repository(design({ end, cache: false }));
  for (const index of [1, 2]) await r.job({ shard: `${index}/2` });
  r.write({ "../out/coverage": "" });
  expect((await r.merge()).status).toBe(0);
  expect(r.read(`${r.out}/coverage`)).toBe("t1\nt2\nt3\nt4\n");
});

test("a merge fails when the plan's compile did, when nothing reported, and when an artifact is damaged", async () => {
  const r = await repository(design());
  expect(errors(await r.merge())[0].message).toContain("no plan or shard");
  const [word] = await r.plan(1);
  await r.shard(word);
  r.service.fault("bit-flip", "artifact");
  expect(errors(await r.merge())[0].message).toContain("gave no result");

  r.now.run++;
  r.files["flow.yaml"] = r.files["flow.yaml"].replace("date +%N >image", "echo broken; exit 1");
  expect(await r.plan(2)).toEqual([]);
  const merged = await r.merge();
  expect([merged.status, errors(merged)]).toMatchObject([1, [{ title: "p.build" }]]);
  expect(merged.summary).toContain("broken");
});

test("two regressions of one workflow run keep apart", async () => {
  const r = await repository(design());
  r.write({ "../out/fail-t3": "" });
  const both = [{ tasks: "t1 t2" }, { tasks: "t3 t4" }];
  for (const inputs of both) await r.shard((await r.plan(1, inputs))[0], inputs);
  expect([(await r.merge(both[0])).status, (await r.merge(both[1])).status]).toEqual([0, 1]);
});

test("a failing verdict from a shard fails the merge, and still reaches the gatherer", async () => {
  const r = await repository({
    "flow.yaml": flow(`
- name: m
  strategy: {matrix: {status: [pass, fail]}}
  body:
  - name: t
    shell: bash
    run: |
      echo '{"type":"hdlsim.TestResult","name":"\${{ matrix.status }}ing","status":"\${{ matrix.status }}"}' >>"$DFM_OUTPUT"
- {root: report, needs: [m], consumes: all, shell: bash, run: 'jq -r ".[].name" "$DFM_INPUTS" >>"$TRACE"'}`),
  });
  for (const word of await r.plan(2)) await r.shard(word);
  const merged = await r.merge();
  expect([merged.status, r.ran()]).toEqual([1, ["failing", "passing"]]);
  expect(merged.summary).toMatch(/Failing tests[\s\S]*\| failing \|/);
});

test("a shard restores what only its tests need, and a loop stays whole in one job", async () => {
  const r = await repository({
    "flow.yaml": flow(`
- {name: gen, cache: true, shell: bash, run: 'echo gen >>"$TRACE"; echo 1 >data'}
- {root: t, needs: [gen], shell: bash, run: 'test -s ../p.gen/data && echo t >>"$TRACE"'}
- root: loop
  control: {type: repeat, count: 2}
  body:
  - {name: step, shell: bash, run: 'echo step >>"$TRACE"'}`),
  });
  for (const expected of [
    ["gen", "step", "step", "t"],
    ["step", "step", "t"],
  ]) {
    const words = await r.plan(2);
    expect([words.length, r.ran()]).toEqual([2, []]);
    for (const word of words) expect((await r.shard(word)).status).toBe(0);
    expect([(await r.merge()).status, r.ran()]).toEqual([0, expected]);
    r.now.run++;
  }
});

test("a template's elements are spread too, and the merge has all the results and saved files", async () => {
  const r = await repository({
    "sweep.yaml": `
template_components:
  command_files:
  - {label: note, name: {name: note.txt}}
  task_schemas:
  - objective: double
    inputs: [{parameter: x}]
    outputs: [{parameter: y}]
    actions:
    - save_files: [note]
      commands:
      - command: echo <<parameter:x>> | tee -a "$TRACE" >note.txt; echo $((<<parameter:x>> * 2))
        stdout: <<int(parameter:y)>>
tasks:
- schema: double
  sequences: [{path: inputs.x, values: [1, 2, 3]}]
`,
  });
  const inputs = { workflow: "sweep.yaml" };
  for (const word of await r.plan(2, inputs)) await r.shard(word, inputs);
  const { runner } = await r.merge(inputs);
  expect(r.ran()).toEqual(["1", "2", "3"]);
  expect(runner.json("rundir/sweep/results.json").tasks[0].elements.map(({ outputs }) => outputs.y)).toEqual([2, 4, 6]);
  expect(runner.read("rundir/sweep/artifacts/tasks/task_0_double/e_1/r_0/note.txt")).toBe("2\n");
});

test("--shard splits the cells of a matrix in a terminal, and an empty shard passes", async () => {
  const p = project({
    "flow.yaml": flow(`
- {name: build, shell: bash, run: 'echo 1 >image'}
- root: m
  needs: [build]
  strategy: {matrix: {seed: [1, 2, 3]}}
  body:
  - {name: t, shell: bash, run: 'echo \${{ matrix.seed }} >>"$TRACE"'}`),
  });
  const seen = [];
  for (const index of [1, 2, 3, 4]) {
    await p.ok(["run", "m", "--clean", "--shard", `${index}/4`]);
    seen.push([p.ran(), p.exists("rundir/p.build/image")]);
  }
  expect(seen).toEqual([
    [["1"], true],
    [["2"], true],
    [["3"], true],
    [[], false],
  ]);
  expect((await p.fails(["run", "m", "--shard", "5/4"])).output).toContain("5/4");
});

/** Runs a plan, its shards and the merge. */
async function regression(r) {
  for (const word of await r.plan(2)) await r.shard(word);
  return r.merge();
}

const warnings = ({ annotations }) => annotations.flatMap(({ level, message }) => (level === "warning" ? message : []));

test("of two systems that failed one fixed shard, both must pass again", async () => {
  const tasks = `- {name: a, run: 'test -e "$DFM_SRCDIR/mended"'}\n- {name: b, run: "true"}\n- {root: sum, needs: [a, b], run: "true"}`;
  const r = await repository({ "flow.yaml": flow(tasks) });
  for (const shard of ["1/2", "2/2", "1/2", "2/2"]) await r.job({ shard });
  for (const status of [1, 0]) {
    r.now.attempt++;
    await r.job({ shard: "1/2" }, { mended: "" });
    const merged = await r.merge();
    expect([merged.status, warnings(merged)]).toEqual([status, [expect.stringContaining("the files of only one")]]);
  }
});

test("running a job again on one system does not make up for a failure on another", async () => {
  const tasks = `- {name: a, run: 'test "$ImageOS" = good'}\n- {root: sum, needs: [a], run: "true"}`;
  const r = await repository({ "flow.yaml": flow(tasks) });
  const jobOn = (ImageOS) => r.job({ shard: "1/1" }, {}, { ImageOS });
  expect([(await jobOn("good")).status, (await jobOn("bad")).status]).toEqual([0, 1]);
  r.now.attempt++;
  await jobOn("good");
  expect((await r.merge()).status).toBe(1);
});

test("a gatherer is warned of a folder that its tests share, which does not travel", async () => {
  const tests = ["a", "b"].map((name) => `- {name: ${name}, run: mkdir -p ../results}\n`).join("");
  const r = await repository({ "flow.yaml": flow(`${tests}- {root: sum, needs: [a, b], run: "true"}`) });
  expect(warnings(await regression(r))).toEqual([expect.stringContaining("rundir/results is no task's directory")]);
});

test("a set-up script runs in the merge also when no shard had to run it", async () => {
  const r = await repository({
    "flow.yaml": flow(`
- {name: setup, run: 'touch "$RUNNER_TEMP/tool"'}
- {name: a, cache: true, needs: [setup], run: "true"}
- {name: b, cache: true, needs: [setup], run: "true"}
- {root: sum, needs: [a, b], run: 'test -e "$RUNNER_TEMP/tool"'}`),
  });
  expect((await regression(r)).status).toBe(0);
  r.now.run++;
  expect((await regression(r)).status).toBe(0);
});

test.each([
  ["run again for a gatherer", ", rundir: inherit, run: cat a.txt b.txt", ["a", "a", "b", "b"]],
  ["run once without one", "", ["a", "b"]],
])("tests that share their directory %s", async (_, end, ran) => {
  const tests = ["a", "b"].map(
    (name) => `- {name: ${name}, rundir: inherit, run: 'echo ${name} | tee ${name}.txt >>"$TRACE"'}\n`,
  );
  const r = await repository({ "flow.yaml": flow(`${tests.join("")}- {root: sum, needs: [a, b]${end}}`) });
  expect([(await regression(r)).status, r.ran()]).toEqual([0, ran]);
});

async function merged(files, inputs = {}) {
  const r = await repository(files);
  for (const word of await r.plan(2, inputs)) await r.shard(word, inputs);
  return r.merge(inputs);
}

test.each([
  ["gathers the tests, and sees their markers", "", "input.inputs.some((item) => item.markers?.length > 0)"],
  ["decided in a shard, by a file", "- {name: c, run: 'true'}", 'fs.existsSync(input.rundir + "/p.g.a/bad")'],
])("a merge fails by a handler that %s", async (_, more, isBad) => {
  const body = "[{name: a, run: 'touch bad; dfm-out error MISMATCH; exit 1'}, {name: b, run: 'true'}]";
  const tasks = `- {name: g, on_error: 'h.mjs::decide', body: ${body}}\n${more}\n- {root: all, needs: [g${more && ", c"}]}`;
  const handler = `import fs from "node:fs"; export const decide = (ctxt, input) => ({ status: Number(${isBad}) });`;
  const { status, annotations } = await merged({ "flow.yaml": flow(tasks), "h.mjs": handler });
  expect([
    status,
    errors({ annotations })
      .map(({ message }) => message)
      .join(),
  ]).toEqual([1, expect.stringContaining("MISMATCH")]);
});

test("a merge fails by a task that only one system made", async () => {
  const tasks = `
- {name: probe, run: 'dfm-out item --type p.Cfg go:=$([ "$ImageOS" = new ] && echo true || echo false)'}
- {root: gate, needs: [probe], control: {type: if, cond: in.go}, body: [{name: sim, run: exit 1}]}`;
  const r = await repository({ "flow.yaml": flow(tasks, "types: [{name: Cfg, with: {go: {type: bool}}}]") });
  for (const ImageOS of ["old", "new"]) await r.job({ shard: "1/1" }, {}, { ImageOS });
  const merge = await r.merge();
  expect([merge.status, states(merge)]).toMatchObject([1, { "gate.sim": "failed" }]);
});

test("a merge knows a loop's timeout, and its test results say why a test failed", async () => {
  const tasks = `
- {name: loop, timeout: 1, control: {type: repeat, count: 2}, body: [{name: s, run: sleep 600}]}
- {name: t, tags: [std.Test], run: dfm-out error unlucky; exit 1}
- {root: tests, uses: std.TestRunner, needs: [loop, t]}`;
  const merge = await merged({ "flow.yaml": flow(tasks) });
  const said = errors(merge)
    .map(({ message }) => message)
    .join("\n");
  expect(said).toContain("timed out after 1 s");
  expect(said).not.toContain("gave no result");
  expect(merge.outputs.status).toBe(`${124 | 1}`);
  const { failures } = merge.runner.json("rundir/out/latest/results.json").summary;
  expect(failures[0]).toMatchObject({ path: "tests/t", msg: "unlucky", log: { path: expect.any(String) } });
});

test("a gatherer's handler gets the items of a task that failed, and its markers with this job's paths", async () => {
  const fatal = `dfm-out item --type p.Fatal; dfm-out error bad --file "$DFM_SRCDIR/h.mjs"; exit 1`;
  const tasks = `- {root: g, on_error: 'h.mjs::decide', body: [{name: a, run: '${fatal}'}, {name: b, run: 'true'}]}`;
  const handler = `export function decide(ctxt, { inputs, srcdir }) {
    const isOurs = inputs.some(({ markers }) => markers?.some(({ loc }) => loc?.path === srcdir + "/h.mjs"));
    return { status: 2 * inputs.some(({ type }) => type === "p.Fatal") + 4 * isOurs };
  }`;
  const { outputs } = await merged({ "flow.yaml": flow(tasks, "types: [{name: Fatal}]"), "h.mjs": handler });
  expect(outputs.status).toBe("6");
});

test.each([
  ["forgave by a file stands in the merge", "", "", 0],
  ["refused by a file stands, and keeps the gatherer from running", "!", `, run: 'echo after >>"$TRACE"'`, 1],
  ["forgave is not enough for a gatherer, which may need its files", "", `, run: 'echo after >>"$TRACE"'`, 1],
])("what a shard's handler %s", async (_, not, gathers, status) => {
  const tasks = `
- {name: g, on_error: 'h.mjs::decide', body: [{name: a, run: 'touch sign; exit 1'}]}
- {name: t, run: 'true'}
- {root: after, needs: [g, t]${gathers}}`;
  const handler = `import fs from "node:fs";
    export const decide = (ctxt, input) => ({ status: ${not}fs.existsSync(input.rundir + "/p.g.a/sign") ? 0 : 1 });`;
  const r = await repository({ "flow.yaml": flow(tasks), "h.mjs": handler });
  expect([(await regression(r)).status, r.ran()]).toEqual([status, []]);
});

test("one system's handler does not speak for another, which was cancelled in its own", async () => {
  const tasks = `- {root: g, on_error: 'h.mjs::decide', body: [{name: a, run: 'test "$ImageOS" = good'}]}`;
  const handler = `import fs from "node:fs";
    export async function decide(ctxt, { inputs }) {
      if (process.env.ImageOS === "bad") {
        fs.writeFileSync(process.env.OUT + "/deciding", "");
        await new Promise(() => setInterval(() => {}, 1000));
      }
      return { status: Number(inputs.some((item) => item.status)) };
    }`;
  const r = await repository({ "flow.yaml": flow(tasks), "h.mjs": handler });
  await r.job({ shard: "1/1" }, {}, { ImageOS: "good" });
  await r.job({ shard: "1/1" }, {}, { ImageOS: "bad" }, `${r.out}/deciding`);
  const merge = await r.merge();
  expect([merge.status, states(merge)]).toEqual([1, { "g.a": "failed" }]);
});

test("a merge passes though the files that a script made for the tests stayed in their checkouts", async () => {
  const tasks = `
- {name: gen, run: 'touch "$DFM_SRCDIR/made.sv"'}
- {name: files, needs: [gen], uses: std.FileSet, with: {type: text, include: made.sv}}
- {name: a, needs: [files], run: 'true'}
- {name: b, needs: [files], run: 'true'}
- {root: all, needs: [a, b]}`;
  const merge = await merged({ "flow.yaml": flow(tasks) });
  expect([merge.status, states(merge)]).toEqual([0, { gen: "ran", a: "ran", b: "ran" }]);
});

test("the tests that a shard stopped short of are skipped, and not missed", async () => {
  const tasks = `${TESTS.map((name) => `- {name: ${name}, run: exit 1}\n`).join("")}- {root: all, needs: [${TESTS}]}`;
  const merge = await merged({ "flow.yaml": flow(tasks) }, { "keep-going": false, jobs: 1 });
  const { skipped, problems } = merge.runner.json("dvflow-report/report.json");
  const stopped = skipped.filter(({ reason }) => reason === "its job had stopped");
  expect([merge.status, merge.outputs.failed, stopped.length, problems]).toEqual([1, "2", 2, []]);
});

test("the merge job can upload the files of tests that the plan restored", async () => {
  const [r, inputs] = [await repository(design()), { "artifact-paths": "**/coverage" }];
  for (const word of await r.plan(2, inputs)) await r.shard(word, inputs);
  await r.merge(inputs);
  r.now.run++;
  expect(await r.plan(2, inputs)).toEqual([]);
  const { runner } = await r.merge(inputs);
  expect(TESTS.map((name) => runner.read(`rundir/p.${name}/coverage`).trim())).toEqual(TESTS);
});

test("regressions that differ only in --only are told apart", async () => {
  const r = await repository(design());
  const all = ["t1", "t2"].map((name) => ({ args: `--only ${name}` }));
  for (const inputs of all) for (const word of await r.plan(1, inputs)) await r.shard(word, inputs);
  for (const inputs of all) expect((await r.merge(inputs)).outputs.status).toBe("0");
});
