import fs from "node:fs";
import path from "node:path";
import { flow, project } from "../support/project.js";

/** Sources, an image and a run for the package `p`. Each part takes further keys in YAML's flow style. */
export function simulation(sim, { sources = "", image = "", run = "", more = "", needs = "" } = {}) {
  const type = sim === "ghdl" ? "vhdlSource, include: '*.vhd'" : "systemVerilogSource, include: tb.sv";
  return flow(`
- {name: rtl, uses: std.FileSet, with: {type: ${type}, ${sources}}}
- {name: image, uses: hdlsim.${sim}.SimImage, needs: [rtl, ${needs}], with: {top: [tb], ${image}}}
- {name: sim, uses: hdlsim.${sim}.SimRun, needs: [image], with: {${run}}}
${more.trim()}`);
}

export function bench(body, before = "") {
  return `${before}module tb;\n${body}\nendmodule\n`;
}

/** A project whose runs give their report. */
export function design(files) {
  const p = project(files);
  const report = path.join(p.out, "report");

  async function run(expecting, args, options) {
    fs.rmSync(report, { recursive: true, force: true });
    const { output } = await expecting(["run", ...args, "--report", report], options);
    const read = (name) => (fs.existsSync(path.join(report, name)) ? p.read(path.join(report, name)) : "");
    const { tasks = [] } = JSON.parse(read("report.json") || "{}");
    const markers = read("markers.jsonl")
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line));
    const describe = ({ loc, msg }) =>
      `${loc ? `${path.relative(p.dir, path.resolve(p.dir, loc.path))}:${loc.line}: ` : ""}${msg}`;
    const bySeverity = (severity) => markers.filter((marker) => marker.severity === severity).map(describe);
    const states = Object.fromEntries(tasks.map(({ name, state }) => [name.replace(/^p\./, ""), state]));
    return { output, markers, states, errors: bySeverity("error"), warnings: bySeverity("warning") };
  }

  return {
    ...p,
    passes: (args = ["sim"], options = {}) => run(p.ok, args, options),
    breaks: (args = ["sim"], options = {}) => run(p.fails, args, options),
    log: (task = "sim") => p.read(`rundir/p.${task}/sim.log`),
    /** A PATH with the project's `bin` first. */
    withBin: () => ({ env: { PATH: `${p.path("bin")}${path.delimiter}${p.env.PATH}` } }),
    /** A PATH on which strace does not work. */
    untraced() {
      p.write({ "bin/strace": "#!/bin/sh\nexit 1\n" });
      return this.withBin();
    },
    /** Copies the project to another place that shares its store, and gives the options to run it there. */
    copyTo(name) {
      const cwd = path.join(p.base, name);
      fs.cpSync(p.dir, cwd, { recursive: true, filter: (file) => file !== p.path("rundir") });
      return { cwd };
    },
  };
}
