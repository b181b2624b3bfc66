import fs from "node:fs";
import { expect, test } from "vitest";
import { task } from "../engine/support.js";
import { flow, project } from "../support/project.js";

const KEPT = "rundir/.dvflow/code-1";

const stamp = (p) => fs.statSync(p.path(KEPT), { bigint: true }).ctimeNs;

/** A project that has run once. */
async function used() {
  const p = project({ "flow.yaml": flow(task("t", "", { uptodate: false })) });
  await p.ok(["run", "t"]);
  return p;
}

async function isTaken(p) {
  const before = stamp(p);
  p.ran();
  await p.ok(["run", "t"]);
  expect(p.ran()).toEqual(["t"]);
  return stamp(p) === before;
}

test("V8 accepts all the code that a run kept", async () => {
  expect(await isTaken(await used())).toBe(true);
});

test("it also accepts the code of a run that took much memory", async () => {
  const p = project({ "flow.yaml": flow(task("t", "sleep 0.7", { uptodate: false })) });
  p.write({ "ballast.cjs": "globalThis.ballast = Buffer.alloc(150e6, 1);" });
  await p.ok(["run", "t"], { env: { NODE_OPTIONS: `--require ${p.path("ballast.cjs")}` } });
  expect(await isTaken(p)).toBe(true);
});

test("damaged code is never run, and is made again", async () => {
  const p = await used();
  const bytes = fs.readFileSync(p.path(KEPT));
  for (const damaged of [bytes.subarray(0, bytes.length >> 1), Buffer.from(bytes).fill(0x55, 5000, 9000), ""]) {
    fs.writeFileSync(p.path(KEPT), damaged);
    expect([await isTaken(p), await isTaken(p)]).toEqual([false, true]);
  }
});

test.runIf(process.geteuid?.() === 0)("another user's code is ignored", async () => {
  const p = await used();
  fs.chownSync(p.path(KEPT), 12345, 12345);
  expect([await isTaken(p), await isTaken(p)]).toEqual([false, true]);
});

test("code from a Node with other flags is made again", async () => {
  const p = await used();
  const before = stamp(p);
  await p.ok(["run", "t"], { env: { NODE_OPTIONS: "--disallow-code-generation-from-strings" } });
  expect(stamp(p)).not.toBe(before);
});

test("a dry run keeps no code, and nor does a run in another project's directory", async () => {
  const p = await used();
  p.remove(KEPT);
  p.write({ "other/flow.yaml": flow(task("t")) });
  await p.ok(["run", "t", "--dry-run"]);
  await p.ok(["run", "t", "-C", "other"]);
  expect(fs.existsSync(p.path(KEPT))).toBe(false);
});
