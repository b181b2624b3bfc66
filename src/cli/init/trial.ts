import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { execa } from "execa";
import { oneLine } from "../../core/display.js";
import { findProgram } from "../../core/files.js";

/** What a simulator is asked to compile. Paths are relative to the project. */
export interface Compilation {
  top: string;
  files: string[];
  incdirs: string[];
  args: string[];
}

interface Simulator {
  title: string;
  program: string;
  /** Its package in Debian and Ubuntu. */
  apt: string;
  /** Its error lines, where they lack that word. */
  error?: RegExp;
  /** The commands that elaborate without building or running anything. */
  trial(compilation: Compilation): string[][];
}

/** The free simulators, by their package in `hdlsim`. */
export const SIMULATORS: Record<string, Simulator> = {
  vlt: {
    title: "Verilator",
    program: "verilator",
    apt: "verilator",
    trial: ({ top, files, incdirs }) => [
      ["--lint-only", "--timing", "-Wno-fatal", ...incdirs.map((dir) => `-I${dir}`), ...files, "--top-module", top],
    ],
  },
  ivl: {
    title: "Icarus",
    program: "iverilog",
    apt: "iverilog",
    trial: ({ top, files, incdirs, args }) => [
      ["-g2012", ...args, ...incdirs.map((dir) => `-I${dir}`), "-s", top, ...files],
    ],
  },
  ghdl: {
    title: "GHDL",
    program: "ghdl",
    apt: "ghdl",
    error: /:\d+:\d+: (?!note\b|warning\b)/,
    trial: ({ top, files, args }) => [
      ["-i", "--std=08", ...args, ...files],
      ["-m", "--std=08", ...args, top],
    ],
  },
};

// After a bad macro Icarus exits with 0, having compiled something that nobody meant.
const BAD_MACRO = /undefined \(and assumed null\)|: error: macro/;
const PATIENCE_MS = 60_000;

export function isInstalled(simulator: string): boolean {
  const program = SIMULATORS[simulator]?.program;
  return program !== undefined && findProgram(program, process.env.PATH) !== undefined;
}

/** The first error of a trial in a folder of its own. Undefined when there is none, or no telling. */
export async function compileError(dir: string, name: string, compilation: Compilation): Promise<string | undefined> {
  const simulator = SIMULATORS[name];
  if (!simulator || !isInstalled(name)) return undefined;
  const absolute = (names: string[]) => names.map((file) => path.resolve(dir, file));
  const files = absolute(compilation.files);
  const incdirs = [...new Set([...absolute(compilation.incdirs), ...files.map((file) => path.dirname(file))])];
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "dvflow-init-"));
  try {
    for (const args of simulator.trial({ ...compilation, files, incdirs })) {
      const options = { cwd, all: true, reject: false, stdin: "ignore", timeout: PATIENCE_MS } as const;
      const { failed, timedOut, all } = await execa(simulator.program, args, options);
      if (timedOut) return undefined;
      if (!failed && !BAD_MACRO.test(all)) continue;
      const lines = all.replaceAll(`${dir}/`, "").split("\n");
      const first =
        lines.find((line) => simulator.error?.test(line)) ??
        lines.find((line) => /^%Error|\berror\b|sorry:|Include file .* not found/.test(line) || BAD_MACRO.test(line)) ??
        lines.find((line) => !/warning/i.test(line));
      return `${simulator.title} says: ${oneLine(first ?? "", 200) || "nothing, but fails"}`;
    }
    return undefined;
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}
