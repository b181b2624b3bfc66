import path from "node:path";
import { expect, test } from "vitest";
import { project } from "../test/support/project.js";
import { expectedTop, graphFiles } from "./graph.js";
import { dvflow, JOBS, medians, show, time } from "./measure.js";

const PEERS = process.env.PEERS ?? "";
const peer = (name) => path.join(PEERS, "bin", name);
const FLOW_TOP = "rundir/b.top/out";

const RUNNERS = {
  dvflow: { argv: dvflow("top"), top: FLOW_TOP },
  Make: { argv: ["make", "-j", JOBS] },
  Ninja: { argv: [peer("ninja"), "-j", JOBS] },
  dfm: { argv: [peer("dfm"), "run", "-j", JOBS, "top"], top: FLOW_TOP },
  wireit: {
    argv: ["npm", "run", "top"],
    env: { WIREIT_PARALLEL: JOBS, PATH: `${PEERS}/node_modules/.bin:${process.env.PATH}` },
  },
  Snakemake: { argv: [peer("snakemake"), "--cores", JOBS] },
};

/** A cold run, one with nothing to do, and one after an edit, each checked. */
function measure({ argv, env, top = "out/top" }, units) {
  const p = project(graphFiles(units));
  const checked = () => {
    const usage = time(p, argv, env);
    expect(p.read(top) === expectedTop(p, units), `the output of ${argv.join(" ")}`).toBe(true);
    return usage;
  };
  const [cold, idle] = [checked(), checked()];
  p.write({ "src/u7.txt": "edited\n" });
  return {
    cold: cold.seconds,
    idle: idle.seconds,
    edit: checked().seconds,
    memory: Math.max(cold.megabytes, idle.megabytes),
  };
}

/** wireit now and then trips over a lock of its own. A failure of dvflow's is never passed over. */
function measureWithRetry(name, ...how) {
  try {
    return measure(...how);
  } catch (error) {
    if (name !== "wireit") throw error;
    return measure(...how);
  }
}

async function compare(cases) {
  const keys = ["cold", "idle", "edit", "memory"];
  // The runners take turns, so that a busy spell slows them alike.
  const figures = await medians(() =>
    Object.fromEntries(
      cases.flatMap(([name, ...how]) =>
        Object.entries(measureWithRetry(name, ...how)).map(([key, value]) => [`${name} ${key}`, value]),
      ),
    ),
  );
  const rows = cases.map(([name]) => [name, ...keys.map((key) => figures[`${name} ${key}`])]);
  show(
    ["", "Cold, s", "Nothing to do, s", "One edit, s", "Peak, MB"],
    rows.map((row) => row.with(-1, row.at(-1).toFixed(0))),
  );
}

test("1,000 units", () => {
  const chosen = process.env.RUNNERS?.split(",") ?? Object.keys(RUNNERS);
  return compare(chosen.map((name) => [name, RUNNERS[name], 1000]));
});

test("10,000 units", () => compare([1000, 10_000].map((units) => [`dvflow, ${units} units`, RUNNERS.dvflow, units])));
