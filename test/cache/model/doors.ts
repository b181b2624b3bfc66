/** The ways to run a design. Each takes the world, a machine and a request, and gives `{status, tasks}`. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { usableLocations } from "../../../src/cache/open";
import { EntryTier } from "../../../src/cache/remote/tier";
import { Store } from "../../../src/cache/store";
import { storedBlob, TieredCache } from "../../../src/cache/tiers";
import { defaultOptions } from "../../../src/run/options";
import { run } from "../../../src/run/run";
import { runAction } from "../../support/action";
import { CLI } from "../../support/project";
import { DEFAULT_REF } from "../../support/service/records";
import { entriesIn } from "../entries";
import { launchOf } from "./world";

async function cacheOver({ service, ref }, env, scope) {
  const stores = (await usableLocations({ ...scope, env })).map((location) => new Store(location, scope, scope.warn));
  const { entries } = entriesIn(service.records, { ref });
  const bases = ref === DEFAULT_REF ? [] : [[DEFAULT_REF]];
  const settings = { saves: !scope.readOnly, jobs: 1, keepsDownloads: env.HOME.length % 2 === 0 };
  const tier = new EntryTier({
    ...scope,
    ...settings,
    entries,
    ref,
    bases,
    stored: (blob) => storedBlob(stores, blob),
  });
  return new TieredCache(stores, scope.warn, tier);
}

/** The engine in this process, where a test can leave a part out of the fingerprint. */
export async function inProcess(world, machine, { targets, download, cache = "true", env: more, cancel }) {
  const { root, cwd, env } = launchOf(world, machine);
  const source = { kind: "flow", words: targets };
  const options = {
    ...defaultOptions(cwd, { ...env, ...more }),
    root,
    source,
    download,
    cache,
    keepGoing: true,
    jobs: 2,
  };
  const { status, tasks, problems } = await run(options, {
    listen() {},
    signal: cancel ?? new AbortController().signal,
    cache: cache === "false" ? undefined : (scope) => cacheOver(world, env, scope),
  });
  const error = problems.find(({ severity }) => severity === "error");
  if (error) throw new Error(error.message);
  return { status, tasks: tasks.map(({ task, ...outcome }) => ({ ...outcome, name: task.name, rundir: task.rundir })) };
}

/** The bundled action, with the real client against the loopback service. */
export async function asAction(world, machine, { targets, download, env: more, cancel }) {
  const { root, cwd, env } = launchOf(world, machine);
  const inputs = { tasks: targets.join(" "), download, "working-directory": cwd, args: `--root '${root}'` };
  const report = path.join(machine.home, "report");
  const job = {
    env: { ...world.service.env({ ref: world.ref, run: world.steps }), ...more },
    cancelWhen: cancel && more.CUE,
  };
  const place = { env, dir: machine.checkout, base: machine.home };
  const { status } = await runAction(place, { ...inputs, report, "upload-artifact": false }, job);
  const { tasks } = JSON.parse(fs.readFileSync(path.join(report, "report.json"), "utf8"));
  return { status, tasks };
}

/** The bundled command line, which `cancel` kills outright. */
export async function toBeKilled(world, machine, { targets, env: more, cancel }) {
  const { root, cwd, env } = launchOf(world, machine);
  const args = [CLI, "run", "--root", root, "-k", ...targets];
  const child = spawn(process.execPath, args, { cwd, env: { ...env, ...more }, stdio: "ignore" });
  cancel.addEventListener("abort", () => child.kill("SIGKILL"));
  await once(child, "close");
}
