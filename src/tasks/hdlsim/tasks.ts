import type { Bookkeeping, BoundTask, Plan, Work } from "../../engine/implementation.js";
import { builtIn } from "../built-in.js";
import type { Lifetime } from "../registry.js";
import type { HDL_BOOKKEEPING } from "./bookkeeping-names.js";
import { planImage, planLibrary } from "./compile.js";
import { planMerge } from "./merge.js";
import { passOn } from "./pass-on.js";
import { planPlugin } from "./plugin.js";
import { simCheck } from "./results.js";
import { planRun } from "./run.js";
import type { Simulator } from "./simulator.js";
import { ghdlLibrary } from "./simulators/ghdl.js";
import { planVcsUvm } from "./simulators/vcs.js";
import { xsimUvm } from "./simulators/xsim.js";
import { SIMULATORS } from "./simulators.js";
import { suiteReport } from "./suite.js";
import { forgetVersions } from "./tools.js";
import { forgetObjects } from "./verilator/objects.js";
import { planProtectedLibrary } from "./verilator/protect.js";
import { verilatorUvm } from "./verilator/uvm.js";

type Planner = (task: BoundTask) => Promise<Plan>;

function tasksOf(simulator: Simulator): [string, Planner][] {
  const prefix = `hdlsim.${simulator.id}`;
  return [
    [`${prefix}.SimImage`, (task) => planImage(simulator, task)],
    [`${prefix}.SimLib`, (task) => planLibrary(simulator, task)],
    [`${prefix}.SimRun`, (task) => planRun(simulator, task, false)],
    [`${prefix}.SimUVMCase`, (task) => planRun(simulator, task, true)],
    [`${prefix}.SimCovMerge`, (task) => planMerge(simulator, task)],
  ];
}

const WORK: Record<string, Planner> = {
  ...Object.fromEntries(SIMULATORS.flatMap(tasksOf)),
  "hdlsim.SimLibDPI": (task) => planPlugin("dpi", task),
  "hdlsim.SimLibVPI": (task) => planPlugin("vpi", task),
  "hdlsim.vlt.ProtectLib": planProtectedLibrary,
  "hdlsim.vcs.SimLibUVM": planVcsUvm,
};

const BOOKKEEPING: Record<(typeof HDL_BOOKKEEPING)[number], Bookkeeping> = {
  "hdlsim.SimCheck": simCheck,
  "hdlsim.SimSuiteReport": suiteReport,
  "hdlsim.PassOn": passOn,
  "hdlsim.ghdl.SimLib": ghdlLibrary,
  "hdlsim.vlt.SimLibUVM": verilatorUvm,
  "hdlsim.xsm.SimLibUVM": xsimUvm,
};

export function hdlWork(name: string, lifetime: Lifetime): Work {
  lifetime.onClose(forgetVersions);
  lifetime.onClose(forgetObjects);
  return { role: "work", plan: builtIn(WORK, name) };
}

export function hdlBookkeeping(name: string): Bookkeeping {
  return builtIn(BOOKKEEPING, name);
}
