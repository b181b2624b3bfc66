// Times a Verilator image of examples/uart cold, and after a one-line edit of its RTL with only the cache left, as on a
// fresh runner. Usage: node bench/verilator.mjs [JOBS] [ROUNDS]
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const REPOSITORY = path.resolve(import.meta.dirname, "..");
const [jobs = String(os.availableParallelism()), rounds = "3"] = process.argv.slice(2);
const dir = fs.mkdtempSync(path.join(os.tmpdir(), "dvflow-bench-"));
const [design, cache] = [path.join(dir, "design"), path.join(dir, "cache")];

/** Seconds of wall time, and of processor time in all the processes of the run. */
function build(edit) {
  fs.rmSync(design, { recursive: true, force: true });
  fs.cpSync(path.join(REPOSITORY, "examples/uart"), design, {
    recursive: true,
    filter: (file) => !file.endsWith("rundir"),
  });
  const source = path.join(design, "rtl/uart_tx.sv");
  fs.writeFileSync(source, edit(fs.readFileSync(source, "utf8")));
  const command = [
    process.execPath,
    path.join(REPOSITORY, "bin/dvflow.js"),
    "run",
    "loopback-image",
    "-D",
    "sim=vlt",
    "-j",
    jobs,
  ];
  const script = 'TIMEFORMAT="%R %U %S"; { time "$@" >/dev/null; } 2>&1';
  const env = { ...process.env, DV_FLOW_CACHE: cache };
  const printed = execFileSync("bash", ["-c", script, "time", ...command], { cwd: design, env, encoding: "utf8" });
  const [wall, user, system] = printed.split(" ").map(Number);
  return {
    wall,
    cpu: user + system,
    program: fs.readFileSync(path.join(design, "rundir/uart.loopback-image/obj_dir/simv")),
  };
}

function round() {
  fs.rmSync(cache, { recursive: true, force: true });
  const cold = build((text) => text);
  const edited = build((text) => text.replace("valid ? 10 : 0", "valid ? 11 : 0"));
  if (edited.program.equals(cold.program)) throw new Error("the edit did not change the image");
  return { cold, edited };
}

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

try {
  const results = Array.from({ length: Number(rounds) }, round);
  console.log(
    `${execFileSync("verilator", ["--version"], { encoding: "utf8" }).trim()}, -j ${jobs}, median of ${rounds}`,
  );
  for (const key of ["wall", "cpu"]) {
    const [cold, edited] = ["cold", "edited"].map((kind) => median(results.map((result) => result[kind][key])));
    console.log(
      `${key.padEnd(4)}  cold ${cold.toFixed(2)} s, after the edit ${edited.toFixed(2)} s, ratio ${(edited / cold).toFixed(2)}`,
    );
  }
} finally {
  fs.rmSync(dir, { recursive: true, force: true });
}
