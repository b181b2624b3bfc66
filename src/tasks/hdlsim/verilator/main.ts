import fs from "node:fs";
import path from "node:path";
import { isFile } from "../reads/found.js";
import type { Model } from "./model.js";

/** Gives the `main` of an early Verilator 5 two things that later ones have, so that a testbench acts alike on all. */
export function completeMain(model: Model, vpi: boolean): void {
  const file = path.join(model.dir, `${model.prefix}__main.cpp`);
  if (!isFile(file)) return;
  let text = fs.readFileSync(file, "utf8");
  // A design with no delays has nothing more to do after time 0, and without a $finish would spin for ever.
  if (!vpi) text = text.replace("contextp->timeInc(1);", "break;");
  if (model.settings.get("VM_COVERAGE") === "1" && !text.includes("coveragep()")) {
    text = `#include "verilated_cov.h"\n${text.replace("topp->final();", "$&\n    contextp->coveragep()->write();")}`;
  }
  fs.writeFileSync(file, text);
}
