import path from "node:path";
import { oneLine } from "../../core/display.js";
import { namesIn } from "../../core/files.js";
import { yaml } from "../../core/libraries.js";
import { VERILOG_SIMULATORS } from "./codes.js";
import type { Design, Top } from "./design.js";
import type { Plan, Target } from "./plan.js";
import { failurePattern } from "./printed.js";
import type { Language, Source } from "./source.js";

const SHARED: Record<Language, string> = { verilog: "rtl", vhdl: "vhdl" };
const RUN_TIMEOUT = "10m";

/** A text as YAML reads it back, also inside a flow sequence. */
export function scalar(text: string): string {
  return /^[\w./][\w./*=-]*$/.test(text) ? yaml().stringify(text, { version: "1.1" }).trim() : JSON.stringify(text);
}

/** A key and its list, on one line where that fits; nothing for an empty list. */
function listed(key: string, entries: string[], margin = "      "): string[] {
  const line = `${margin}${key}: [${entries.map(scalar).join(", ")}]`;
  if (entries.length === 0) return [];
  return line.length <= 100 ? [line] : [`${margin}${key}:`, ...entries.map((entry) => `${margin}- ${scalar(entry)}`)];
}

const literal = (file: string) => file.replace(/[*?[]/g, "[$&]");

/** The files in order. A pattern stands for a folder's worth, so that new files there are picked up. */
function patternsFor(design: Design, sources: Source[]): string[] {
  const patternOf = (file: string) => path.join(literal(path.dirname(file)), `*${path.extname(file)}`);
  const wanted = new Set(sources.map(({ file }) => file));
  // From the disk, since a pattern would also take the files that git ignores.
  const folders = new Set([...wanted].map((file) => path.dirname(file)));
  const present = [...folders].flatMap((dir) =>
    namesIn(path.join(design.dir, dir)).map((name) => path.join(dir, name)),
  );
  const partial = new Set(present.filter((file) => !wanted.has(file) && path.basename(file)[0] !== ".").map(patternOf));
  const patterns = sources.map(({ file, language, units }) => {
    const ordered = language === "verilog" && units.some(({ kind }) => kind === "declaration");
    return ordered || partial.has(patternOf(file)) ? literal(file) : patternOf(file);
  });
  return [...new Set(patterns)];
}

function fileSet(name: string, type: string, needs: string[], more: string[]): string[] {
  return [
    `  - name: ${scalar(name)}`,
    "    uses: std.FileSet",
    ...listed("needs", needs, "    "),
    "    with:",
    `      type: ${type}`,
    ...more,
  ];
}

function sourceSet(name: string, needs: string[], sources: Source[], patterns: string[], incdirs: string[]): string[] {
  const plain = sources.every(({ file }) => /\.v$/i.test(file));
  const type = sources[0]?.language === "vhdl" ? "vhdlSource" : plain ? "verilogSource" : "systemVerilogSource";
  return fileSet(name, type, needs, [...listed("include", patterns), ...listed("incdirs", incdirs)]);
}

/** A task name for each target: its top's, or else the shortest end of its file's path that no other has. */
export function namesOf(targets: Target[]): Map<Target, string> {
  const taken = new Set([...Object.values(SHARED), "tests", "build"]);
  const candidates = targets.map(({ top: { name, source } }) => {
    const parts = source.file.replace(/\.\w+$/, "").split("/");
    const endings = parts.map((_part, index) => parts.slice(-1 - index).join("-"));
    return [name, ...endings].map((text) => text.replace(/[^\w-]/g, "_"));
  });
  return new Map(
    targets.map((target, index) => {
      const mine = candidates[index] ?? [];
      const stem =
        mine.find((name) => candidates.every((other) => other === mine || !other.includes(name))) ?? mine[0] ?? "";
      let unique = stem;
      for (let count = 2; taken.has(unique); count += 1) unique = `${stem}-${count}`;
      taken.add(unique);
      return [target, unique];
    }),
  );
}

function matcher(top: Top): string[] {
  const pattern = failurePattern(top);
  const groups = top.language === "vhdl" ? "file: 1, line: 2, message: 3" : "message: 1";
  const printed = pattern && [
    "    # The testbench prints these lines when it fails.",
    "    - owner: testbench",
    `      pattern: [{regexp: '${pattern.replaceAll("'", "''")}', ${groups}}]`,
  ];
  const loads = top.reached.some(({ traits }) => traits.has("loads")) && [
    "    # Verilator only warns of this, and goes on with an empty memory.",
    "    - owner: readmem",
    "      pattern: [{regexp: '^%Warning: (.*\\$readmem file not found)', message: 1}]",
  ];
  const entries = [printed || [], loads || []].flat();
  return entries.length > 0 ? ["    matchers:", ...entries] : [];
}

function targetTasks(target: Target, name: string, usual?: string): string[] {
  const { top, simulator, own, shares, args, obstacle } = target;
  const tool = `hdlsim.${simulator === usual && args.length === 0 ? "${{ simulator }}" : simulator}`;
  const shared = shares ? [SHARED[top.language]] : [];
  const uvm = top.reached.some(({ traits }) => traits.has("uvm"))
    ? [`hdlsim.${simulator === "ivl" ? "vlt" : simulator}.SimLibUVM`]
    : [];
  const data = [...target.data].map(([base, files], index) => ({
    name: `${name}-data${index > 0 ? index + 1 : ""}`,
    base,
    files,
  }));
  const image = [
    `  - name: ${scalar(top.isBench ? `${name}-image` : name)}`,
    `    uses: ${tool}.SimImage`,
    ...listed("needs", [...uvm, ...(own.length > 0 ? [`${name}-files`] : shared)], "    "),
    "    with:",
    ...listed("top", [top.name]),
    ...listed("args", args),
  ];
  const run = [
    ...data.flatMap((set) =>
      fileSet(
        set.name,
        "simRunData",
        [],
        [
          ...(set.base === "." ? [] : [`      base: ${scalar(literal(set.base))}`]),
          ...listed("include", set.files.map(literal)),
        ],
      ),
    ),
    `  - name: ${scalar(name)}`,
    `    desc: ${scalar(`Run ${top.source.file}`)}`,
    `    uses: ${tool}.SimRun`,
    ...listed("needs", [`${name}-image`, ...data.map((set) => set.name)], "    "),
    `    timeout: ${RUN_TIMEOUT}`,
    ...matcher(top),
  ];
  const files = own.map(({ file }) => literal(file));
  return [
    ...(obstacle ? [`  # Needs attention: ${oneLine(obstacle)}`] : []),
    ...(own.length > 0 ? sourceSet(`${name}-files`, shared, own, files, top.incdirs) : []),
    ...image,
    ...(top.isBench ? run : []),
  ];
}

/** The task that CI runs: the testbenches that work, else the tops that compile, else everything, failing as it must. */
export function rootOf({ targets }: Plan): { name: string; targets: Target[] } {
  const working = targets.filter(({ obstacle }) => !obstacle);
  const chosen = working.length > 0 ? working : targets;
  return { name: chosen.some(({ top }) => top.isBench) ? "tests" : "build", targets: chosen };
}

/** The Verilog simulator that most targets use. */
function usualSimulator(targets: Target[]): string | undefined {
  const used = targets.filter(({ top }) => top.language === "verilog").map(({ simulator }) => simulator);
  const count = (simulator: string) => used.filter((other) => other === simulator).length;
  return [...new Set(used)].sort((a, b) => count(b) - count(a))[0];
}

export function flowText(design: Design, plan: Plan): string {
  const root = rootOf(plan);
  const names = namesOf(plan.targets);
  const usual = usualSimulator(root.targets);
  const written = plan.targets.filter((target) => target.top.isBench || root.targets.includes(target));
  const sharedSets = (["verilog", "vhdl"] as const).map((language) => {
    const users = written.filter(({ top, shares }) => shares && top.language === language);
    const sources = plan.shared[language];
    const incdirs = language === "verilog" ? plan.incdirs : [];
    return users.length > 0 ? sourceSet(SHARED[language], [], sources, patternsFor(design, sources), incdirs) : [];
  });
  const rootTask = [
    `  - root: ${root.name}`,
    `    desc: ${root.name === "tests" ? "Run the testbenches" : "Compile the top modules"}`,
    ...listed(
      "needs",
      root.targets.map((target) => names.get(target) ?? ""),
      "    ",
    ),
  ];
  const tasks = [
    rootTask,
    ...sharedSets,
    ...written.map((target) => targetTasks(target, names.get(target) ?? "", usual)),
  ];
  const name = path
    .basename(design.dir)
    .replace(/[^\w-]+/g, "_")
    .replace(/^(?![A-Za-z_])|^(?=(std|hdl|hdlsim)$)/, "my_");
  const parameters = [
    "  with:",
    "    simulator:",
    "      type: str",
    `      value: ${usual}`,
    `      values: [${VERILOG_SIMULATORS.join(", ")}]`,
    "      doc: Verilator, Icarus, Questa, VCS, Xcelium or xsim",
    "",
  ];
  const body = tasks.filter((lines) => lines.length > 0).flatMap((lines) => [...lines, ""]);
  return ["package:", `  name: ${scalar(name)}`, "", ...(usual ? parameters : []), "  tasks:", ...body].join("\n");
}
