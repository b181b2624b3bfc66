/** By their package in `hdlsim`. */
export const VERILOG_SIMULATORS = ["vlt", "ivl", "mti", "vcs", "xcm", "xsm"];

/** The names by which people know them. */
export const CODES = { verilator: "vlt", icarus: "ivl", iverilog: "ivl", questa: "mti", xcelium: "xcm", xsim: "xsm" };
