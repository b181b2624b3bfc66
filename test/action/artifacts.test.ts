import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { openArtifacts } from "../../src/action/artifacts/service";
import { workerCommand } from "../../src/core/install";
import { action, actionFails, freshRunner, unzip } from "../support/action";
import { flow, project } from "../support/project";
import { startService } from "../support/service";

const only = (run) => ({ "flow.yaml": flow(`- root: t\n  shell: bash\n  run: |\n    ${run.join("\n    ")}`) });

test("a failed run uploads its report, its logs and the chosen files, whatever their names", async () => {
  const p = project(
    only([
      "echo 1 >'a:b.vcd'; echo 2 >'a?b.vcd'; echo 3 >A_B.vcd; echo 4 >$'new\\nline.vcd'; echo 5 >skip.vcd; echo 6 >big.o",
      'ln -s big.o inside.vcd; ln -s gone dangling.vcd; echo private >"$OUT/x"; ln -s "$OUT/x" outside.vcd',
      "mkfifo pipe.vcd; mkdir cov; echo 7 >cov/data; echo spoken; exit 1",
    ]),
  );
  const service = await startService();
  const inputs = { "artifact-paths": "**/*.vcd\n!**/skip.vcd\np.t/cov/", "retention-days": 3 };
  const job = await actionFails(p, inputs, { env: service.env() });
  const [artifact] = service.artifacts();
  const files = unzip(artifact);
  const chosen = Object.entries(files).filter(([name]) => name.startsWith("rundir/p.t/"));
  expect(chosen.map(([, text]) => text.trim()).sort()).toEqual(["1", "2", "3", "4", "6", "7"]);
  expect(files["logs/p.t.log"]).toBe("spoken\n");
  expect(Object.keys(files)).toEqual(expect.arrayContaining(["report.json", "junit.xml", "index.html"]));
  expect(job.log).toContain("3 files left out");
  expect(job.outputs["artifact-url"]).toMatch(/\/actions\/runs\/1\/artifacts\/\d+$/);
  expect(job.summary).toContain(job.outputs["artifact-url"]);
  expect(Math.round((Date.parse(artifact.expires) - Date.now()) / 86_400_000)).toBe(3);
});

test("a runner with a proxy uploads its report", async () => {
  const service = await startService();
  // The client sets a proxy up as it loads, though no call goes through this one.
  const env = { ...service.env(), https_proxy: "http://127.0.0.1:9", no_proxy: "127.0.0.1" };
  await action(project(only(["echo spoken"])), {}, { env });
  expect(unzip(service.artifacts()[0])["logs/p.t.log"]).toBe("spoken\n");
});

test("a report in the project's own folder is uploaded without the project", async () => {
  const p = project({ ...only(["echo spoken"]), "secret.sv": "" });
  const service = await startService();
  await action(p, { report: "." }, { env: service.env() });
  const names = Object.keys(unzip(service.artifacts()[0])).sort();
  expect(names.join(" ")).toBe("index.html junit.xml logs/p.t.log markers.jsonl report.json report.md trace.json");
});

test("jobs of one run get artifacts of their own, also when they upload at once", async () => {
  const service = await startService();
  const job = (name) => action(project(only(["true"])), {}, { env: service.env({ job: name }) });
  await job("a");
  await Promise.all([job("b"), job("c")]);
  const names = service.artifacts().map(({ key }) => key);
  expect(names).toEqual(["dvflow-report", ...Array(2).fill(expect.stringMatching(/^dvflow-report-\w+$/))]);
});

test.each(["absent", "down"])("an artifact service that is %s costs one warning", async (state) => {
  const service = await startService();
  service.fault("down", "artifact");
  const job = await action(project(only(["true"])), {}, { env: state === "down" ? service.env() : {} });
  expect(job.annotations).toMatchObject([{ level: "warning", message: expect.stringContaining("not uploaded") }]);
  expect(job.outputs).toMatchObject({ status: "0", "artifact-url": "" });
});

test("an outage that ends before the run does costs nothing", async () => {
  const service = await startService();
  service.fault("down", "artifact");
  const p = project(only(['until [ -e "$OUT/go" ]; do sleep 0.1; done']));
  const job = action(p, {}, { env: service.env() });
  await vi.waitUntil(() => service.calls().filter((call) => call.service === "artifact").length >= 2, 60_000);
  await sleep(1000);
  service.fault("none");
  p.write({ "../out/go": "" });
  expect((await job).annotations).toEqual([]);
  expect(service.artifacts()).toHaveLength(1);
});

test("after a cancellation the post step uploads the report and saves what had passed", async () => {
  const files = {
    "flow.yaml": flow(`
- {name: first, cache: true, shell: bash, run: 'echo first >>"$TRACE"'}
- root: second
  needs: [first]
  shell: bash
  run: test -e "$OUT/started" || { echo halfway; touch "$OUT/started"; sleep 100; }`),
  };
  const [p, service] = [project(files), await startService()];
  const job = await actionFails(p, { "fail-on-error": false }, { env: service.env(), cancelWhen: `${p.out}/started` });
  expect(job.summary).toContain("Cancelled");
  expect(unzip(service.artifacts()[0])["logs/p.second.log"]).toContain("halfway");
  await action(freshRunner(p, files), {}, { env: service.env({ run: 2 }) });
  expect(p.ran()).toEqual(["first"]);
});

test("a template's results and saved files go into the artifact, also when they are restored", async () => {
  const files = {
    "sweep.yaml": `
cache: true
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
      - command: echo ran >>"$TRACE"; echo <<parameter:x>> >note.txt; echo $((<<parameter:x>> * 2))
        stdout: <<int(parameter:y)>>
tasks:
- schema: double
  inputs: {x: <<var:X>>}
`,
  };
  const [p, service] = [project(files), await startService()];
  for (const run of [1, 2]) {
    await action(freshRunner(p, files), { workflow: "sweep.yaml", vars: "X=21" }, { env: service.env({ run }) });
    const got = unzip(service.artifacts(run)[0]);
    expect(JSON.parse(got["rundir/sweep/results.json"]).tasks[0].elements[0].outputs).toEqual({ y: 42 });
    expect(got["rundir/sweep/artifacts/tasks/task_0_double/e_0/r_0/note.txt"]).toBe("21\n");
  }
  expect(p.ran()).toEqual(["ran"]);
});

test("a large run uploads every log that has anything in it", async () => {
  const tasks = Array.from(
    { length: 201 },
    (_, n) => `- {root: t${n}, shell: bash, run: "${n < 2 ? "echo x" : "true"}"}`,
  );
  const service = await startService();
  const p = project({ "flow.yaml": flow(tasks.join("\n")) });
  await action(p, {}, { env: service.env() });
  const files = unzip(service.artifacts()[0]);
  expect(Object.keys(files).filter((name) => name.startsWith("logs/"))).toEqual(["logs/p.t0.log", "logs/p.t1.log"]);
  expect(files["markers.jsonl"]).toBe("");
  for (const [name, text] of Object.entries(files)) expect(text, name).toBe(p.read(`dvflow-report/${name}`));
  const { tasks: reported } = JSON.parse(files["report.json"]);
  expect(reported.map(({ log }) => p.read(`dvflow-report/${log}`)).join("")).toBe("x\nx\n");
});

test("the report's folder is uploaded with the user's files in it, but for hidden ones", async () => {
  const p = project({ ...only(["echo spoken"]), "out/more/notes.txt": "mine", "out/.secret": "", "out/.hidden/a": "" });
  const service = await startService();
  await action(p, { report: "out", args: "--summary-file out/summary.txt" }, { env: service.env() });
  const files = unzip(service.artifacts()[0]);
  expect(Object.keys(files).filter((name) => /(^|\/)\./.test(name))).toEqual([]);
  expect([files["more/notes.txt"], files["summary.txt"]]).toEqual(["mine", expect.stringContaining("Passed")]);
});

test("the client reads no file until it is told that they are whole", async () => {
  const [p, service] = [project({ "a.txt": "" }), await startService()];
  const [node, ...args] = workerCommand("artifact-worker", "report");
  const worker = spawn(node, args, { env: service.env(), stdio: ["pipe", "ignore", "ignore", "ipc"] });
  onTestFinished(() => void worker.kill("SIGKILL"));
  worker.send({ call: "upload", name: "late", dir: p.dir, files: [`${p.dir}/a.txt`], options: {} });
  const reply = once(worker, "message");
  await vi.waitUntil(() => service.calls("CreateArtifact").length > 0, 60_000);
  await sleep(300);
  p.write({ "a.txt": "whole" });
  worker.stdin.write("\n");
  await reply;
  expect(unzip(service.artifacts()[0])).toEqual({ "a.txt": "whole" });
});

test("files that cannot be completed are not uploaded, and the next ones are", async () => {
  const [p, service] = [project({ "a.txt": "half" }), await startService()];
  const artifacts = openArtifacts(service.env(), "report");
  onTestFinished(artifacts.close);
  const upload = (name, complete) => artifacts.upload(name, p.dir, [`${p.dir}/a.txt`], undefined, complete);
  const failing = upload("first", () => {
    throw new Error("the disk is full");
  });
  await expect(failing).rejects.toThrow("the disk is full");
  await upload("second", () => p.write({ "a.txt": "whole" }));
  expect(service.artifacts().map((artifact) => [artifact.key, unzip(artifact)])).toEqual([
    ["second", { "a.txt": "whole" }],
  ]);
});

test("the log says when artifact-paths matches nothing", async () => {
  const env = (await startService()).env();
  const logOf = async (glob) => (await action(project(only(["touch a.vcd"])), { "artifact-paths": glob }, { env })).log;
  expect(await logOf("rundir/**/*.vcd")).toContain("artifact-paths matches no file");
  expect(await logOf("**/*.vcd")).not.toContain("artifact-paths matches no file");
});
