import fs from "node:fs";
import path from "node:path";
import { counted, oneLine } from "../../core/display.js";
import { git } from "../../core/git.js";
import { messageOf, userError } from "../../core/problem.js";
import { readText } from "../../core/text.js";
import { FLOW_FILES } from "../../flow/files.js";
import { displayPath } from "../../report/diagnostics.js";
import type { RunOptions } from "../../run/options.js";
import { paintFor, print, printProblems } from "../output.js";
import { choicesIn } from "./choices.js";
import { readDesign } from "./design.js";
import { flowText, namesOf, rootOf } from "./flow-file.js";
import { type Plan, planFor } from "./plan.js";
import { isInstalled, SIMULATORS } from "./trial.js";
import { workflowText } from "./workflow.js";

export interface InitOptions {
  simulator?: string;
  dryRun?: boolean;
}

const shown = (file: string) => path.relative(process.cwd(), file);

const note = (text: string) => print(`${paintFor(process.stdout)("warning", "note")}       ${oneLine(text)}`);

/** Whether the name is taken, even by a link that leads nowhere. */
const isTaken = (file: string) => fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;

function create(file: string, text: string, dryRun = false): void {
  if (dryRun) {
    print(`# ${shown(file)}\n${text}`);
    return;
  }
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text, { flag: "wx" });
  } catch (error) {
    throw userError(`cannot write ${shown(file)}: ${messageOf(error)}`);
  }
  print(`Wrote ${shown(file)}`);
}

function describe(plan: Plan): void {
  const paint = paintFor(process.stdout);
  const names = namesOf(plan.targets);
  for (const target of plan.targets.toSorted((a, b) => Number(!!a.obstacle) - Number(!!b.obstacle))) {
    const { top, simulator, obstacle } = target;
    const name = `${top.isBench ? "testbench" : "top"} ${names.get(target)}`;
    const tool = SIMULATORS[simulator]?.title ?? simulator;
    const untried = isInstalled(simulator) ? "" : ", untried";
    print(
      obstacle
        ? `${paint("warning", "attention")}  ${name}: ${oneLine(obstacle)}`
        : `${paint("good", "found")}      ${name} ${paint("faint", `(${counted(top.compiled.length, "file")}, ${tool}${untried})`)}`,
    );
  }
  const root = rootOf(plan);
  const left = plan.targets.length - root.targets.length;
  if (left > 0) print(`The task '${root.name}', which CI runs, leaves out the ${left} marked 'attention'.`);
}

/** Writes a new flow, and gives the simulators that CI needs for it and the task to start with. */
async function createFlow(dir: string, options: InitOptions): Promise<{ simulators: string[]; task: string }> {
  const design = await readDesign(dir);
  if (design.sources.length === 0) throw userError(`there is no Verilog, SystemVerilog or VHDL file below ${dir}`);
  print(`Looking at ${counted(design.sources.length, "file")} of HDL`);
  const plan = await planFor(design, options.simulator);
  if (plan.targets.length === 0) throw userError(`no module or entity below ${dir} can be a top`);
  describe(plan);
  for (const text of choicesIn(design, plan)) note(text);
  create(path.join(dir, "flow.yaml"), flowText(design, plan), options.dryRun);
  const { name, targets } = rootOf(plan);
  return { simulators: targets.map(({ simulator }) => simulator), task: name };
}

function keepFlow(file: string): { simulators: string[]; task: string } {
  print(`Kept ${shown(file)}. Testbenches that are newer have to be added to it by hand`);
  const words = new Set(
    fs.existsSync(file)
      ? readText(file)
          .replace(/#.*|\bdoc:.*/g, "")
          .split(/\W+/)
      : [],
  );
  return { simulators: Object.keys(SIMULATORS).filter((name) => words.has(name)), task: "" };
}

async function createWorkflow(dir: string, simulators: string[], dryRun?: boolean): Promise<void> {
  const ask = async (...args: string[]) => (await git(dir, ...args))?.trim();
  const repository = (await ask("rev-parse", "--show-toplevel")) || dir;
  const folder = path.relative(repository, dir);
  const file = path.join(repository, `.github/workflows/dvflow${folder && `-${folder.replace(/[^\w-]+/g, "-")}`}.yml`);
  if (isTaken(file)) return print(`Kept ${shown(file)}`);
  // Pull requests find only the results that their base branch has stored, so that branch must run too.
  const base = (await ask("symbolic-ref", "--short", "refs/remotes/origin/HEAD"))?.replace(/^origin\//, "");
  const usual = (await ask("for-each-ref", "--format=%(refname:short)", "refs/heads/main", "refs/heads/master"))?.split(
    "\n",
  )[0];
  const branch = base || usual || (await ask("branch", "--show-current")) || "main";
  create(file, workflowText(simulators, folder, branch), dryRun);
  if (!simulators.some((name) => SIMULATORS[name]))
    note("the workflow installs no simulator: add any that the flow uses");
}

async function ignoreRundir(dir: string, dryRun?: boolean): Promise<void> {
  const file = path.join(dir, ".gitignore");
  if ((await git(dir, "rev-parse", "--git-dir")) === undefined || (await git(dir, "check-ignore", "rundir/x"))) return;
  if (isTaken(file)) print(`Add rundir/ to ${shown(file)}: that is where results go.`);
  else create(file, "rundir/\ndvflow-report/\n", dryRun);
}

/** Writes a flow for the HDL below a directory and a workflow that runs it, but neither where there is one. */
export async function init({ cwd: dir, root }: RunOptions, options: InitOptions): Promise<void> {
  if (root) printProblems([{ severity: "warning", message: "init takes no notice of --root. -C chooses its folder" }]);
  const existing = FLOW_FILES.map((name) => path.join(dir, name)).find(isTaken);
  const { simulators, task } = existing ? keepFlow(existing) : await createFlow(dir, options);
  await createWorkflow(dir, simulators, options.dryRun);
  await ignoreRundir(dir, options.dryRun);
  if (options.dryRun) return;
  const missing = [...new Set(simulators)]
    .filter((name) => !isInstalled(name))
    .flatMap((name) => SIMULATORS[name]?.apt ?? []);
  const elsewhere = dir === process.cwd() ? "" : `, in ${displayPath(dir, process.cwd())}`;
  print(
    `\nNext${elsewhere}: ${missing.length > 0 ? `install ${missing.join(" and ")}, then ` : ""}dvflow run ${task}`.trimEnd(),
  );
}
