import fs from "node:fs";
import path from "node:path";
import { isFile } from "../reads/found.js";
import type { Model } from "./model.js";

// A loop that takes no time may call `$finish` for ever, and must still end. A design's own definition wins.
const FINISH = `
#include <cstdlib>
__attribute__((weak)) void vl_finish(const char* file, int line, const char*) {
    static int calls = 0;
    VL_PRINTF("- %s:%d: Verilog $finish\\n", file, line);
    Verilated::threadContextp()->gotFinish(true);
    if (++calls < 100) return;
    VL_PRINTF("- %s:%d: Second verilog $finish, exiting\\n", file, line);
    Verilated::runFlushCallbacks();
    Verilated::runExitCallbacks();
    std::exit(0);
}
`;

/** The library's own exits on a second `$finish`, with no `final` block run and no coverage written. */
function replaceFinish({ dir, prefix, root, settings }: Model): string {
  const library = path.join(root, "include/verilated.cpp");
  if (!isFile(library) || !fs.readFileSync(library, "latin1").includes("Second verilog $finish")) return "";
  fs.appendFileSync(path.join(dir, `${prefix}.mk`), "\nCPPFLAGS += -DVL_USER_FINISH\n");
  settings.set("CPPFLAGS", "-DVL_USER_FINISH");
  return FINISH;
}

/** Gives the `main` of an early Verilator 5 three things that later ones have, so that a testbench acts alike on all. */
export function completeMain(model: Model, vpi: boolean): void {
  const file = path.join(model.dir, `${model.prefix}__main.cpp`);
  if (!isFile(file)) return;
  let text = fs.readFileSync(file, "utf8");
  // A design with no delays has nothing more to do after time 0, and without a $finish would spin for ever.
  if (!vpi) text = text.replace("contextp->timeInc(1);", "break;");
  if (model.settings.get("VM_COVERAGE") === "1" && !text.includes("coveragep()")) {
    text = `#include "verilated_cov.h"\n${text.replace("topp->final();", "$&\n    contextp->coveragep()->write();")}`;
  }
  fs.writeFileSync(file, text + replaceFinish(model));
}
