import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { flow, project, REPOSITORY } from "../test/support/project.js";
import { dvflow, JOBS, medians, ROUNDS, show, time } from "./measure.js";

const HEADERS = '#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n#include "common.h"\n';

const MAKE = `make -j ${JOBS} -f "$DFM_SRCDIR/Makefile" SRC="$DFM_SRCDIR/src"`;

/** Ten lines. */
const cFunction = (name, factor) => `
int ${name}(const char *text, int *counts) {
  int sum = SEED;
  for (size_t i = 0; i < strlen(text); i++) {
    sum = sum * ${factor} + text[i];
    if (sum % ${factor + 4} == 0) counts[i % 16] += abs(sum);
    else counts[(i + ${factor}) % 16]--;
  }
  return printf("%d\\n", sum);
}
`;

/** Tracing costs the same for each file whatever its length, so its share depends on that length. */
function makeOf(functions) {
  const sources = Array.from({ length: 200 }, (_, file) => [
    `src/f${file}.c`,
    HEADERS +
      Array.from({ length: functions }, (_, index) => cFunction(`f${file}_${index}`, file + index + 3)).join(""),
  ]);
  return {
    files: {
      ...Object.fromEntries(sources),
      "src/common.h": "#define SEED 7\n",
      Makefile:
        "VPATH = $(SRC)\nCFLAGS = -O2\nmade: $(patsubst $(SRC)/%.c,%.o,$(wildcard $(SRC)/*.c))\n\t$(AR) rc $@ $^\n",
    },
    script: MAKE,
  };
}

/** Real code: five releases of Lua, a folder each. */
function makeOfLua() {
  const from = path.join(process.env.PEERS, "lupa-2.8/third-party");
  const names = fs.readdirSync(from, { recursive: true }).filter((name) => /^lua5\d\/(src\/)?l\w+\.[ch]$/.test(name));
  const objects = names.filter((name) => name.endsWith(".c")).map((name) => name.replace(/c$/, "o"));
  return {
    files: {
      ...Object.fromEntries(names.map((name) => [`src/${name}`, fs.readFileSync(path.join(from, name))])),
      Makefile: `OBJECTS = ${objects.join(" ")}
made: $(OBJECTS)\n\t$(AR) qc $@ $^
$(OBJECTS): %.o: $(SRC)/%.c\n\tmkdir -p $(@D); $(CC) -O2 -c $< -o $@\n`,
    },
    script: MAKE,
  };
}

const WORK = {
  "A Verilator build": {
    files: { "top.sv": fs.readFileSync(path.join(REPOSITORY, "examples/quickstart/top.sv")) },
    script: `verilator --binary -j ${JOBS} -o made --Mdir . "$DFM_SRCDIR/top.sv"`,
    // It is short, and its own time varies by more than tracing adds.
    rounds: 5 * ROUNDS,
  },
  "A make of 200 C files of 500 lines": makeOf(50),
  "A make of Lua 5.1 to 5.5": makeOfLua(),
  "A make of 200 C files of 10 lines": makeOf(1),
};

function build({ files, script }, cache, env = {}) {
  const p = project({ ...files, "flow.yaml": flow(`- ${JSON.stringify({ name: "t", cache, run: script })}`) });
  const { seconds } = time(p, dvflow("t"), env);
  time(p, dvflow("t", "--clean", "--report", "report"));
  const [{ state, reason }] = p.json("report/report.json").tasks;
  expect([state, p.exists("rundir/p.t/made")], reason).toEqual(["restored", true]);
  return seconds;
}

test.each(Object.entries(WORK))("%s", async (name, work) => {
  const round = () => ({
    declared: build(work, true),
    traced: build(work, "auto"),
    straced: build(work, "auto", { DVFLOW_TRACER: "strace" }),
  });
  const { declared, traced, straced } = await medians(round, work.rounds);
  const overhead = (seconds) => `${(100 * (seconds / declared - 1)).toFixed(0)}%`;
  show(
    ["", "`cache: true`, s", "`cache: auto`, s", "Overhead", "With `strace`"],
    [[name, declared, traced, overhead(traced), overhead(straced)]],
  );
});
