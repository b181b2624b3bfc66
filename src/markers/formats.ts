import type { Format } from "./format.js";
import { cocotb } from "./formats/cocotb.js";
import { gcc } from "./formats/gcc.js";
import { ghdl } from "./formats/ghdl.js";
import { icarus } from "./formats/icarus.js";
import { make } from "./formats/make.js";
import { pytest } from "./formats/pytest.js";
import { python } from "./formats/python.js";
import { questa } from "./formats/questa.js";
import { uvm } from "./formats/uvm.js";
import { vcs } from "./formats/vcs.js";
import { verible } from "./formats/verible.js";
import { verilator } from "./formats/verilator.js";
import { xcelium } from "./formats/xcelium.js";
import { xsim } from "./formats/xsim.js";
import { yosys } from "./formats/yosys.js";

/** The first format that knows a line gets it, so the least particular come last. */
export const FORMATS: Format[] = [
  make,
  uvm,
  verilator,
  questa,
  vcs,
  xcelium,
  cocotb,
  python,
  ghdl,
  verible,
  icarus,
  gcc,
  xsim,
  yosys,
  pytest,
];
