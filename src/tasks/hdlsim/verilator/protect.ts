import { newFileSet } from "../../../core/item.js";
import { asTexts } from "../../../core/json.js";
import { userError } from "../../../core/problem.js";
import type { BoundTask, Plan } from "../../../engine/implementation.js";
import { libraryName, planCompile } from "../compile.js";
import { reachOf, variableAttributes } from "../reads/reach.js";
import { verilator } from "../simulators/verilator.js";
import { make } from "./make.js";
import { readModel } from "./model.js";
import { verilate } from "./verilate.js";

/** Compiles a module into a shared library, and a module with the same ports that calls it through DPI. */
export function planProtectedLibrary(task: BoundTask): Promise<Plan> {
  const [top] = asTexts(task.params.top);
  if (!top) throw userError(`'${task.name}' needs the name of a module in 'top'`, task.location);
  const name = task.params.libname ? libraryName(task) : top;
  return planCompile(verilator, task, async (design, build) => {
    const argv = await verilate(design, ["--protect-lib", name], build);
    const model = readModel(task.dir);
    if (!model) throw userError("Verilator made no model, so there is no library", task.location);
    const made = await make(model, argv, build);
    const attributes = variableAttributes(reachOf(made.found, design.defines, "verilog", task), task);
    const items = [
      newFileSet({ filetype: "systemVerilogSource", basedir: model.dir, files: [`${name}.sv`] }),
      newFileSet({ filetype: "systemVerilogDPI", basedir: model.dir, files: [`lib${name}.so`], attributes }),
    ];
    return { ...made, items };
  });
}
