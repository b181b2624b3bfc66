import type { Simulator } from "./simulator.js";
import { ghdl } from "./simulators/ghdl.js";
import { icarus } from "./simulators/icarus.js";
import { questa } from "./simulators/questa.js";
import { vcs } from "./simulators/vcs.js";
import { verilator } from "./simulators/verilator.js";
import { xcelium } from "./simulators/xcelium.js";
import { xsim } from "./simulators/xsim.js";

/** Each is declared to flows by `stdlib/hdlsim/<id>.yaml`. */
export const SIMULATORS: Simulator[] = [verilator, icarus, ghdl, questa, vcs, xcelium, xsim];
