import path from "node:path";
import { newFileSet } from "../../../core/item.js";
import { asText } from "../../../core/json.js";
import { newMarker } from "../../../core/marker.js";
import { userError } from "../../../core/problem.js";
import type { Bookkeeping } from "../../../engine/implementation.js";
import { oneOf } from "../design.js";
import { isFile } from "../reads/found.js";
import { findInstalled } from "../tools.js";
import { VERILATOR } from "./verilate.js";

const PACKAGE = "src/uvm_pkg.sv";

export const verilatorUvm: Bookkeeping = {
  role: "bookkeeping",
  readsFiles: true,
  run(task) {
    const { env, location } = task;
    const wanted = oneOf("dpi", asText(task.params.dpi).toLowerCase(), ["auto", "true", "false"], task);
    const basedir = env.UVM_HOME
      ? path.resolve(task.srcdir, env.UVM_HOME)
      : findInstalled(VERILATOR, env, ["share/uvm", "share/verilator/uvm"]);
    if (!basedir)
      throw userError(
        `UVM is not installed with Verilator: set UVM_HOME to the folder that holds ${PACKAGE}`,
        location,
      );
    if (!isFile(path.join(basedir, PACKAGE)))
      throw userError(`there is no UVM in ${basedir}: it lacks ${PACKAGE}`, location);

    // Accellera's own C code refuses to compile for any simulator that it has no back end for.
    const capable = isFile(path.join(basedir, "src/dpi/uvm_hdl_verilator.c"));
    const lack = `the UVM in ${basedir} has no C back end for Verilator (src/dpi/uvm_hdl_verilator.c)`;
    if (wanted === "true" && !capable) throw userError(lack, location);
    const sources = { filetype: "systemVerilogSource", basedir, files: [PACKAGE], incdirs: ["src"] };
    if (wanted === "false" || !capable) {
      const warning = `${lack}, so names match by glob only and there is no back door. Set 'dpi: false' to accept that.`;
      const markers = wanted === "auto" ? [newMarker("warning", warning, location)] : [];
      return { status: 0, items: [newFileSet({ ...sources, defines: ["UVM_NO_DPI"] })], markers };
    }
    const type = "hdlsim.SimCompileArgs";
    const c = newFileSet({ filetype: "cppSource", basedir: path.join(basedir, "src/dpi"), files: ["uvm_dpi.cc"] });
    return { status: 0, items: [newFileSet(sources), c, { ...task.types.get(type), type, vpi: true }] };
  },
};
