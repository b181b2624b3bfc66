import path from "node:path";
import { expect, test } from "vitest";
import { scanLog } from "../../src/markers/scan.js";
import { temporaryDir, writeFiles } from "../support/project.js";

async function scan(log) {
  const dir = temporaryDir();
  writeFiles(dir, { log });
  const markers = await scanLog(path.join(dir, "log"));
  return markers.map(({ severity, loc, msg }) => `${severity} ${loc ? Object.values(loc).join(":") : "-"} ${msg}`);
}

const PAD = " ".repeat(40);
const FRAMES = [
  "Traceback (most recent call last):",
  '  File "t/test_a.py", line 9, in drains',
  "    assert empty",
  "AssertionError: full",
].map((line) => PAD + line);

const CASES = {
  "Verilator, compiling": [
    [
      "%Warning-WIDTH: my rtl/a.sv:5:7: Operator ASSIGN expects 4 bits",
      "                              : ... In instance tb",
      '    5 |   $display("UVM_ERROR a.sv(1) @ 0: quoted");',
      "      |       ^",
      "%Error: a.sv:3:14: Can't find definition of variable: 'n'",
      "%Error: Specified --top-module 'z' was not found in design.",
      "%Error: Internal Error: a.sv:12:54: ../V3Scope.cpp:80: Can't locate varref scope",
      "%Error: Exiting due to 2 error(s)",
    ],
    "warning my rtl/a.sv:5:7 [WIDTH] Operator ASSIGN expects 4 bits",
    "error a.sv:3:14 Can't find definition of variable: 'n'",
    "error - Specified --top-module 'z' was not found in design.",
    "error a.sv:12:54 Internal Error: ../V3Scope.cpp:80: Can't locate varref scope",
  ],
  "Verilator, running": [
    [
      "[10] -Info: a.sv:4: TOP.tb: fine",
      "[20] %Warning: a.sv:5: TOP.tb: slow",
      "...[30] %Error: a.sv:6: Assertion failed in TOP.tb: late",
      "%Error: /w/a.sv:6: Verilog $stop",
      "Aborting...",
      "%Error: /w/b.sv:2: Verilog $stop",
      "- a.sv:9: Verilog $finish",
    ],
    "warning a.sv:5 TOP.tb: slow",
    "error /w/a.sv:6 Assertion failed in TOP.tb: late",
    "error /w/b.sv:2 Verilog $stop",
  ],
  "Icarus, compiling": [
    [
      "./a.sv:4: warning: Port 1 (d) of ram expects 8 bits, got 4.",
      "./a.sv:4:        : Padding 4 high bits of the port.",
      "a.sv:6: syntax error",
      "a.sv:6: error: Invalid module item.",
      "a.sv:3: Include file x.svh not found",
      "a.sv:1: vvp.tgt sorry: Case unique is ignored.",
      'error: Unable to find the root module "z" in the Verilog source.',
      "2 error(s) during elaboration.",
    ],
    "warning ./a.sv:4 Port 1 (d) of ram expects 8 bits, got 4. Padding 4 high bits of the port.",
    "error a.sv:6 syntax error: Invalid module item.",
    "error a.sv:2 Include file x.svh not found",
    "warning a.sv:1 sorry: Case unique is ignored.",
    'error - Unable to find the root module "z" in the Verilog source.',
  ],
  "Icarus, running": [
    [
      "INFO: a.sv:7: no ERROR: b.sv:1: here",
      "      Time: 0 Scope: tb",
      "ERROR: a.sv:8: ",
      "       Time: 0 Scope: tb",
      "sent 5 ERROR: a.sv:9: after a write",
      "       Time: 0 Scope: tb",
      "expecting ERROR: a.sv:10: only mentioned",
      "FATAL: a.sv:11: stop",
    ],
    "error a.sv:8 assertion failed",
    "error a.sv:9 after a write",
    "error a.sv:11 stop",
  ],
  GHDL: [
    [
      'a.vhd:5:5: no declaration for "n"',
      "  n <= '1';",
      "  ^",
      'a.vhd:6:5:error: no declaration for "m"',
      'a.vhd:8:14:warning: declaration of "s" hides signal "s" [-Whide]',
      "a.vhd:12:5:@0ms:(report note): error: none",
      "a.vhd:13:5:@5ns:(assertion error): stuck",
      "/usr/bin/ghdl-mcode:error: assertion failed",
      "/usr/bin/ghdl-mcode:error: bound check failure at a.vhd:16",
      "  from: process work.tb(test).P0 at a.vhd:15",
      "/usr/bin/ghdl-mcode:error: simulation failed",
    ],
    'error a.vhd:5:5 no declaration for "n"',
    'error a.vhd:6:5 no declaration for "m"',
    'warning a.vhd:8:14 declaration of "s" hides signal "s" [-Whide]',
    "error a.vhd:13:5 stuck",
    "error a.vhd:16 bound check failure at a.vhd:16",
  ],
  "gcc, slang and the linker": [
    [
      "In file included from a.c:1:",
      "a.c: In function 'main':",
      "\x1b[01m\x1b[Ka.c:3:10:\x1b[m\x1b[K \x1b[01;31mfatal error: \x1b[mx.h: No such file\r",
      "a.c:2:1: note: declared here",
      "a.sv:22:18: warning: truncates [-Wwidth-trunc]",
      "/usr/bin/ld: a.c:2: undefined reference to `g'",
      "a.cpp:(.text+0x1d): undefined reference to `h'",
      "collect2: error: ld returned 1 exit status",
      "Build failed: 1 error, 1 warning",
    ],
    "error a.c:3:10 x.h: No such file",
    "warning a.sv:22:18 truncates [-Wwidth-trunc]",
    "error a.c:2 undefined reference to `g'",
    "error - undefined reference to `h'",
  ],
  "Python, chained and through a library": [
    [
      "Traceback (most recent call last):",
      '  File "a.py", line 2, in <module>',
      "KeyError: 'x'",
      "",
      "During handling of the above exception, another exception occurred:",
      "",
      "Traceback (most recent call last):",
      '  File "a.py", line 4, in <module>',
      "    print('ERROR: a.sv:1: quoted')",
      '  File "/w/.venv/lib/python3.11/site-packages/lib.py", line 40, in load',
      "lib.Bad: é",
      '  File "b.py", line 7',
      "    def (",
      "        ^",
      "SyntaxError: invalid syntax",
    ],
    "error a.py:4 lib.Bad: é",
    "error b.py:7 SyntaxError: invalid syntax",
  ],
  "cocotb 2": [
    [...FRAMES, "  9.00ns WARNING  cocotb.regression   test_a.drains failed", `${PAD}** TESTS=1 PASS=0 FAIL=1 SKIP=0`],
    "error t/test_a.py:9 test_a.drains failed: AssertionError: full",
  ],
  "cocotb 1": [
    [
      "  9.00ns INFO     cocotb.regression   drains failed",
      ...FRAMES,
      "  9.00ns INFO     cocotb.regression   b failed",
    ],
    "error t/test_a.py:9 drains failed: AssertionError: full",
    "error - b failed",
  ],
  "cocotb's totals alone": [[`${PAD}** TESTS=3 PASS=1 FAIL=2 SKIP=0`], "error - 2 cocotb test(s) failed"],
  "Yosys and Verible": [
    [
      "a.v:31: ERROR: syntax error",
      "Warning: Identifier `\\b' is implicitly declared at a.v:14.",
      "ERROR: Module is missing",
      "a.sv:8:21-23: Remove trailing spaces. [Style: spaces] [no-trailing-spaces]",
      'a.sv:27:3-5: syntax error at token "end"',
    ],
    "error a.v:31 syntax error",
    "warning a.v:14 Identifier `\\b' is implicitly declared at a.v:14.",
    "error - Module is missing",
    "warning a.sv:8:21 Remove trailing spaces. [Style: spaces] [no-trailing-spaces]",
    'error a.sv:27:3 syntax error at token "end"',
  ],
  UVM: [
    ["# UVM_ERROR sb.svh(112) @ 12.5 ns: top.sb [CMP] differs", "UVM_FATAL @ 0: reporter [INVTST] no such test"],
    "error sb.svh:112 top.sb [CMP] differs",
    "error - reporter [INVTST] no such test",
  ],
  Questa: [
    [
      "** Warning: a.sv(5): (vlog-2605) empty port",
      "** Error (suppressible): (vlog-2388) a.sv(17): twice",
      "** Error: (vlog-13069) ** while parsing file included at p.sv(6)",
      "** while parsing file included at q.svh(1)",
      "** at b.svh(23): near else",
      "# ** Fatal: too short",
      "#    Time: 420 ns  Scope: tb File: a.sv Line: 73",
      "# ** Note: $finish    : a.sv(80)",
    ],
    "warning a.sv:5 [vlog-2605] empty port",
    "error a.sv:17 [vlog-2388] twice",
    "error b.svh:23 [vlog-13069] near else",
    "error a.sv:73 too short",
  ],
  VCS: [
    [
      "Lint-[TFIPC] Too few ports",
      "a.sv, 12",
      "  It has fewer.",
      "",
      "Error-[SE] Syntax error",
      '  "a.sv", 51: token is end',
      "",
      '"a.sv", 88: tb.p: started at 5ns failed at 7ns',
      "\tOffending 'ok'",
      'Error: "a.sv", 88: tb.p: at time 7 ns',
      "not ok",
      'Fatal: "a.sv", 90: tb: at time 9 ns',
      "over",
    ],
    "warning a.sv:12 [TFIPC] Too few ports: It has fewer.",
    'error a.sv:51 [SE] Syntax error: "a.sv", 51: token is end',
    "error a.sv:88 tb.p: started at 5ns failed at 7ns: not ok",
    "error a.sv:90 tb: at time 9 ns: over",
  ],
  "Xcelium and xsim": [
    [
      "xmvlog: *E,UNDIDN (a.sv,18|27): undeclared",
      "ncelab: *W,DSEMEL: semantics",
      "xmelab: *N,SPDUSD (a.sv,1|0): unused",
      "CRITICAL WARNING: [VRFC 10-3091] port d[3:0] [a.sv:7]",
      "ERROR: [XSIM 43-3322] elaboration failed",
      "Error: late",
      "Time: 150 ns  Iteration: 0  Process: /tb/p  File: a.sv Line: 57",
      "Failure: over",
      "Time: 150 ns  Iteration: 0  Process: /tb/p  File: a.vhd",
    ],
    "error a.sv:18:27 [UNDIDN] undeclared",
    "warning - [DSEMEL] semantics",
    "warning a.sv:7 [VRFC 10-3091] port d[3:0]",
    "error - [XSIM 43-3322] elaboration failed",
    "error a.sv:57 late",
    "error a.vhd over",
  ],
  "look-alikes": [
    [
      "0 errors",
      "# Errors: 0, Warnings: 0",
      "UVM_ERROR :    3",
      "ERROR: 0",
      "UVM_INFO a.sv(3) @ 0: r [L] UVM_ERROR a.sv(4) @ 0: error: quoted",
      "g++ -Werror -c error_log.cpp",
      "+ echo 'a.c:1:1: error: echoed'",
      "INFO: see a.c:3: error: old",
      "12:30:45: error: a time",
      "2026-01-01T12:30:45: warning: a date",
      "Error: any program says this",
      "a.sv:12:  assign error = 1;",
      "  0.00ns INFO  cocotb.regression  t passed: failed as expected",
      "** TESTS=1 PASS=1 FAIL=0 SKIP=0",
    ],
  ],
};

test.each(Object.entries(CASES))("%s", async (_, [lines, ...expected]) => {
  expect(await scan(lines.join("\n"))).toEqual(expected);
  expect(await scan(`${lines.join("\r\n")}\r\n`)).toEqual(expected);
});
