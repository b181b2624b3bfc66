import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { flow, project, REPOSITORY } from "../test/support/project.js";
import { dvflow, JOBS, medians, show, time } from "./measure.js";

const C_FILES = Array.from({ length: 200 }, (_, index) => [
  `src/f${index}.c`,
  `#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n#include "common.h"
int f${index}(const char *text) {
  int sum = SEED;
  for (size_t i = 0; i < strlen(text); i++) sum = sum * ${index + 3} + text[i];
  return printf("%d\\n", abs(sum));
}\n`,
]);

const WORK = {
  "A Verilator build": {
    files: { "top.sv": fs.readFileSync(path.join(REPOSITORY, "examples/quickstart/top.sv")) },
    script: `verilator --binary -j ${JOBS} -o made --Mdir . "$DFM_SRCDIR/top.sv"`,
  },
  "A make of 200 C files": {
    files: {
      ...Object.fromEntries(C_FILES),
      "src/common.h": "#define SEED 7\n",
      Makefile:
        "VPATH = $(SRC)\nCFLAGS = -O2\nmade: $(patsubst $(SRC)/%.c,%.o,$(wildcard $(SRC)/*.c))\n\t$(AR) rc $@ $^\n",
    },
    script: `make -j ${JOBS} -f "$DFM_SRCDIR/Makefile" SRC="$DFM_SRCDIR/src"`,
  },
};

function build({ files, script }, cache) {
  const p = project({ ...files, "flow.yaml": flow(`- ${JSON.stringify({ name: "t", cache, run: script })}`) });
  const { seconds } = time(p, dvflow("t"));
  time(p, dvflow("t", "--clean", "--report", "report"));
  const [{ state, reason }] = p.json("report/report.json").tasks;
  expect([state, p.exists("rundir/p.t/made")], reason).toEqual(["restored", true]);
  return seconds;
}

test("tracing", async () => {
  const rows = [];
  for (const [name, work] of Object.entries(WORK)) {
    const { declared, traced } = await medians(() => ({ declared: build(work, true), traced: build(work, "auto") }));
    rows.push([name, declared, traced, `${(100 * (traced / declared - 1)).toFixed(0)}%`]);
  }
  show(["", "`cache: true`, s", "`cache: auto`, s", "Overhead"], rows);
});
