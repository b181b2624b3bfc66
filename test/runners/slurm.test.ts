/** Runs on a real one-node Slurm, which scripts/slurm.sh starts on loopback. */
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { flow, project, REPOSITORY } from "../support/project";
import { script, sweep, tag, until } from "./support";

const cluster = fs.mkdtempSync(path.join(os.tmpdir(), "dvflow-slurm-"));
const SLURM_CONF = path.join(cluster, "slurm.conf");
const RUN = ["run", "t", "--runner", "slurm", "--runner-opt", "poll=0.5"];

const call = (program, ...args) =>
  execFileSync(program, args, { env: { ...process.env, SLURM_CONF }, encoding: "utf8" }).trim();
const queue = () => call("squeue", "--noheader", "--array", "--format=%i %T");

beforeAll(() => void call(path.join(REPOSITORY, "scripts/slurm.sh"), "start", cluster));
afterAll(() => {
  call(path.join(REPOSITORY, "scripts/slurm.sh"), "stop", cluster);
  fs.rmSync(cluster, { recursive: true });
});

function onSlurm(files) {
  const p = project(files);
  Object.assign(p.env, { SLURM_CONF });
  return p;
}

/** Starts a run whose one job waits, and would end with 0 if it were asked to stop. */
async function waiting(more = "") {
  const p = onSlurm(
    script('trap "exit 0" TERM; echo $SLURM_JOB_ID >"$OUT/part"; mv "$OUT/part" "$OUT/job"; sleep 300 & wait', more),
  );
  const running = p.start(RUN);
  await until(() => p.exists("../out/job"));
  return { p, ...running, job: p.read("../out/job").trim() };
}

test("the cluster listens on loopback only", () => {
  const ports = [...fs.readFileSync(SLURM_CONF, "utf8").matchAll(/Port=(\d+)/g)].map(([, port]) => Number(port));
  const sockets = ["tcp", "tcp6"].flatMap((kind) =>
    fs.existsSync(`/proc/net/${kind}`) ? fs.readFileSync(`/proc/net/${kind}`, "utf8").split("\n") : [],
  );
  const listening = sockets.map((line) => line.trim().split(/\s+/)).filter((fields) => fields[3] === "0A");
  const ours = listening
    .map(([, local]) => local.split(":"))
    .filter(([, port]) => ports.includes(Number.parseInt(port, 16)));
  expect(ours.map(([address]) => address.slice(-2))).toEqual(["7F", "7F"]);
});

test("items, markers and statuses come back, and bookkeeping and cache hits stay here", async () => {
  const p = onSlurm({
    "a.sv": "",
    "flow.yaml": flow(`
- {name: src, uses: std.FileSet, with: {type: text, include: a.sv}}
- name: make
  needs: [src]
  cache: true
  shell: bash
  run: echo "make $SLURM_JOB_NAME" >>"$TRACE"; touch made.txt; dfm-out fileset --filetype text made.txt
- root: t
  needs: [make]
  shell: bash
  run: grep -o made.txt "$DFM_INPUTS" >>"$TRACE"; dfm-out error "told you"; echo in the log; exit 137`),
  });
  const { output, status } = await p.fails(RUN);
  expect(p.ran()).toEqual([expect.stringMatching(/^make p\.make\./), "made.txt"]);
  expect([status, output]).toEqual([137, expect.stringMatching(/told you/)]);
  expect(output).not.toContain("SIGKILL");
  expect(p.read("rundir/p.t/p.t.log")).toBe("in the log\n");
  p.remove("rundir");
  await p.fails(RUN);
  expect(p.ran()).toEqual(["made.txt"]);
});

test("a sweep is one array, whatever -j says, with the resources of its tag", async () => {
  const show =
    'echo $SLURM_ARRAY_JOB_ID $(squeue -h -j ${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID -o "%c %m %l %P") >>"$TRACE"; echo @n >n';
  const p = onSlurm(sweep([1, 2, 3, 4], show, tag("cores: 2, memory: 1.5G, walltime: '0:05', queue: short")));
  await p.ok([...RUN, "-j", "1"]);
  const lines = p.ran();
  expect(lines).toEqual(Array(4).fill(lines[0]));
  expect(lines[0]).toMatch(/^\d+ 2 1\.50G 5:00 short$/);
});

test("a template's resources reach Slurm, and options fill in the rest", async () => {
  const p = onSlurm({
    "w.yaml": `template_components:
  task_schemas:
  - objective: t
    outputs: [{parameter: got}, {parameter: id}]
    actions:
    - commands: [{command: 'squeue -h -j $SLURM_JOB_ID -o "%c %m %l %P %k"', stdout: <<parameter:got>>}]
    - {script: <<script:f.py>>, script_data_out: {id: direct}}
resources: {any: {num_cores: 3, scheduler_args: {directives: {--time: "7:30", --partition: short}}}}
tasks: [{schema: t}]`,
    "f.py": "import os\ndef f(): return {'id': int(os.environ['SLURM_JOB_ID'])}",
  });
  await p.ok([
    "go",
    "w.yaml",
    ...RUN.slice(2),
    "--runner-opt",
    "memory=200M",
    "--runner-opt",
    "queue=main",
    "--runner-opt",
    "args=--comment 'a b'",
  ]);
  expect(p.json("rundir/w/results.json").tasks[0].elements[0].outputs).toEqual({
    got: "3 200M 8:00 short a b",
    id: expect.any(Number),
  });
});

test("a job has its task's environment, and no file that others can read does", async () => {
  const p = onSlurm({
    "flow.yaml": flow(`
- {name: env, uses: std.SetEnv, with: {setenv: {OWN: "it's $(own)\\nsecret"}}}
- {root: t, needs: [env], shell: bash, run: 'printf "%s|" "$OWN" "$TOKEN" "$(greet)" >"$OUT/seen"'}`),
  });
  const env = {
    TOKEN: "inherited-token",
    "BASH_FUNC_greet%%": "() { echo hello; }",
    SQUEUE_PARTITION: "short",
    SQUEUE_STATES: "F",
  };
  const { done } = p.start([...RUN, "--runner-opt", "args=--hold"], { env });
  const [job] = (await until(queue)).split(" ");
  const spools = p.path("rundir/.dvflow/slurm-jobs-1");
  const [spool] = fs.readdirSync(spools).map((name) => path.join(spools, name));
  const file = path.join(spool, "1-1.sh");
  expect([spool, file].map((name) => fs.statSync(name).mode & 0o777)).toEqual([0o700, 0o600]);
  expect(fs.readFileSync(file, "utf8")).not.toContain("inherited-token");
  expect(call("scontrol", "write", "batch_script", job, "-") + call("scontrol", "show", "job", job)).not.toMatch(
    /inherited-token|secret/,
  );
  call("scontrol", "release", job);
  expect((await done).status).toBe(0);
  expect(p.read("../out/seen")).toBe("it's $(own)\nsecret|inherited-token|hello|");
  expect(fs.readdirSync(spools)).toEqual([]);
});

test.each([
  ["a signal", script("kill -SEGV $$"), /was killed by SIGSEGV \(Slurm job \d+\)/],
  ["its timeout", script("sleep 300", "timeout: 1"), /timed out after 1 s/],
  [
    "a partition that does not exist",
    script("true", tag("queue: nowhere")),
    /not submitted to Slurm: .*invalid partition/,
  ],
  ["more time than its partition allows", script("true", tag("queue: short")), /can never start: Partition/],
  ["a size that means nothing", script("true", tag("memory: lots")), /the memory 'lots' must be a size/],
])("a task fails by %s", async (_, files, message) => {
  expect((await onSlurm(files).fails(RUN)).output).toMatch(message);
  expect(queue()).toBe("");
});

test.each([
  ["was killed by scancel", (job) => ["scancel", job]],
  ["timed out at its time limit", (job) => ["scontrol", "update", `JobId=${job}`, "EndTime=now+1"]],
  ["lost its node", () => ["scontrol", "update", "NodeName=node", "State=DOWN", "Reason=test"]],
])("a job that %s fails its task, even if it exits with 0", async (cause, command) => {
  const { job, done } = await waiting();
  call(...command(job));
  if (cause === "lost its node") onTestFinished(() => void call("scontrol", "update", "NodeName=node", "State=RESUME"));
  expect(await done).toMatchObject({
    status: expect.toSatisfy((status) => status > 0),
    output: expect.stringContaining(`${cause} (Slurm job ${job})`),
  });
});

test("a cancelled run cancels its running and its waiting jobs, and no others", async () => {
  const other = call("sbatch", "--parsable", "--hold", "--output=/dev/null", "--wrap=true");
  onTestFinished(() => void call("scancel", other));
  const p = onSlurm(sweep([1, 2, 3], 'touch "$OUT/started"; sleep 300', tag("cores: 8")));
  const { child, done } = p.start(RUN);
  await until(() => p.exists("../out/started"));
  child.kill("SIGINT");
  expect((await done).status).toBe(130);
  expect(queue()).toBe(`${other} PENDING`);
});

test("a local run cancels the jobs of one that was killed", async () => {
  const { p, child, done } = await waiting();
  child.kill("SIGKILL");
  await done;
  p.write(script('squeue --noheader | wc -l >>"$TRACE"'));
  await p.ok(["run", "t"]);
  expect(p.ran()).toEqual(["0"]);
});

test.each(["--force", "--clean"])("the next run cancels the jobs of one that was killed (%s)", async (flag) => {
  const { p, child, done, job } = await waiting();
  child.kill("SIGKILL");
  await done;
  expect(queue()).toBe(`${job} RUNNING`);
  p.write(script('squeue --noheader | wc -l >>"$TRACE"'));
  await p.ok([...RUN, flag]);
  expect(p.ran()).toEqual(["1"]);
});

test("a job that went to another cluster is watched and cancelled there", async () => {
  const real = (name) => execFileSync("sh", ["-c", `command -v ${name}`], { encoding: "utf8" }).trim();
  const onlyThere = (name) => `#!/bin/bash
for word; do [ "$word" = --clusters=far ] && there=1 || words+=("$word"); done
[ -z "$there" ] || exec ${real(name)} "\${words[@]}"
`;
  const p = onSlurm({
    ...script("sleep 300", "timeout: 2"),
    "bin/sbatch": `#!/bin/bash\necho "$(${real("sbatch")} "$@");far"\n`,
    "bin/squeue": onlyThere("squeue"),
    "bin/scancel": onlyThere("scancel"),
  });
  for (const name of ["sbatch", "squeue", "scancel"]) fs.chmodSync(p.path(`bin/${name}`), 0o755);
  const { output } = await p.fails(RUN, { env: { PATH: `${p.path("bin")}:${process.env.PATH}` } });
  expect(output).toMatch(/timed out after 2 s \(Slurm job \d+\)\n/);
  expect(queue()).toBe("");
});
