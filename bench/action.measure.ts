import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { action } from "../test/support/action.js";
import { project, REPOSITORY } from "../test/support/project.js";
import { startService } from "../test/support/service.js";
import { expectedTop, graphFiles } from "./graph.js";
import { JOBS, medians, show } from "./measure.js";

const read = (name) => fs.readFileSync(path.join(REPOSITORY, "examples/quickstart", name), "utf8");
const QUICKSTART = { "flow.yaml": read("flow.yaml"), "top.sv": read("top.sv") };

/** Gives a function that runs a whole job, upload and post step included, each time on a new machine. */
async function repository() {
  const service = await startService();
  service.fault("latency=50");
  let run = 0;
  return async (files, tasks) => {
    const p = project(files);
    const started = performance.now();
    const { outputs } = await action(p, { tasks, jobs: JOBS }, { env: service.env({ run: ++run }) });
    const seconds = (performance.now() - started) / 1000;
    expect(outputs["artifact-url"]).not.toBe("");
    return { p, seconds, executed: Number(outputs.executed), tasks: p.json("dvflow-report/report.json").tasks };
  };
}

function showPair(name, { before, after }, heading) {
  show(["", "Cold, s", heading, "Ratio"], [[name, before, after, after / before]]);
}

test("the quickstart on a fresh runner", async () => {
  const compile = ({ tasks }) => tasks.find(({ name }) => name.endsWith(".sim-image")).duration;
  const figures = await medians(async () => {
    const job = await repository();
    const [cold, warm] = [await job(QUICKSTART, "sim-run"), await job(QUICKSTART, "sim-run")];
    const edited = await job({ ...QUICKSTART, "top.sv": QUICKSTART["top.sv"].replace("World", "Again") }, "sim-run");
    expect([cold.executed, warm.executed, edited.executed]).toEqual([2, 0, 2]);
    const { rundir } = edited.tasks.find(({ name }) => name.endsWith(".sim-run"));
    expect(edited.p.read(path.join(rundir, "sim.log"))).toContain("Hello, Again!");
    return { cold: cold.seconds, warm: warm.seconds, compile: compile(cold), recompile: compile(edited) };
  });
  showPair("The quickstart's job", { before: figures.cold, after: figures.warm }, "All restored, s");
  showPair("Its Verilator image", { before: figures.compile, after: figures.recompile }, "After an edit, s");
});

test("1,000 units on a fresh runner", async () => {
  const figures = await medians(async () => {
    const job = await repository();
    const [cold, warm] = [await job(graphFiles(1000), "top"), await job(graphFiles(1000), "top")];
    expect([warm.executed, warm.p.read("rundir/b.top/out") === expectedTop(warm.p, 1000)]).toEqual([0, true]);
    return { before: cold.seconds, after: warm.seconds };
  });
  showPair("The job of 1,000 units", figures, "All restored, s");
});
