import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { expect, test } from "vitest";
import { flow, project, temporaryDir } from "../support/project";
import { filesBelow } from "./results";

const CELLS = 12;
const FLOW = flow(`
- name: make
  strategy: {matrix: {n: [${Array.from({ length: CELLS }, (_, n) => n)}]}}
  body:
  - {name: cell, cache: true, shell: bash, run: 'echo cell >>"$TRACE"; yes \${{ matrix.n }} | head -n 20000 >out'}
- {root: join, needs: [make], shell: bash, run: 'cat ../p.make.cell_*/out | sort -n | uniq -c | xargs >sum'}
`);
const SUM = `${Array.from({ length: CELLS }, (_, n) => `20000 ${n}`).join(" ")}\n`;

test("checkouts that fill, prune and clear one store at the same time all get right results", async () => {
  const DV_FLOW_CACHE = temporaryDir();
  const checkouts = [1, 2, 3].map(() => project({ "flow.yaml": FLOW }));
  async function work(p, env) {
    p.remove("rundir");
    await p.ok(["run", "join"], { env: { DV_FLOW_CACHE, ...env } });
    expect(p.read("rundir/p.join/sum")).toBe(SUM);
  }
  const keeper = project();
  for (const upkeep of [["prune"], ["prune", "--max-size", "100K"], ["clear"]]) {
    const runs = checkouts.map((p) => work(p, { DV_FLOW_CACHE_MAX_SIZE: "400K" }));
    await Promise.all([...runs, keeper.ok(["cache", ...upkeep], { env: { DV_FLOW_CACHE } })]);
  }
  await Promise.all(checkouts.map((p) => work(p)));
  checkouts[0].ran();
  await work(checkouts[0]);
  expect(checkouts[0].ran()).toEqual([]);
});

test("clear removes what was there while another process goes on storing", async () => {
  const p = project({ "flow.yaml": FLOW });
  const env = { DV_FLOW_CACHE: temporaryDir() };
  await p.ok(["run", "join"], { env });
  const root = path.join(env.DV_FLOW_CACHE, "dvflow-v1");
  fs.writeFileSync(path.join(root, "blobs/stray"), "");
  const before = filesBelow(root);
  const dir = path.join(root, "blobs/00");
  fs.mkdirSync(dir, { recursive: true });
  const writer = new Worker(
    `const { workerData: dir, parentPort } = require("node:worker_threads");
     parentPort.postMessage("writing");
     for (let n = 0; ; n++) require("node:fs").writeFileSync(dir + "/" + (n % 2000), "");`,
    { eval: true, workerData: dir },
  );
  const errors = [];
  writer.on("error", (error) => errors.push(error));
  await once(writer, "message");
  await p.ok(["cache", "clear"], { env }).finally(() => writer.terminate());
  expect(errors).toEqual([]);
  expect(before.length).toBeGreaterThan(CELLS);
  expect(before.filter((file) => fs.existsSync(file))).toEqual([]);
});
