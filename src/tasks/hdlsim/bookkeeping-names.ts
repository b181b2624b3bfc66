/** The tasks of `hdlsim` that take no job slot. A run must know them before it loads any code of theirs. */
export const HDL_BOOKKEEPING = [
  "hdlsim.SimCheck",
  "hdlsim.SimSuiteReport",
  "hdlsim.PassOn",
  "hdlsim.ghdl.SimLib",
  "hdlsim.vlt.SimLibUVM",
  "hdlsim.xsm.SimLibUVM",
] as const;
