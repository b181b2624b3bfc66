package:
  name: hdlsim.vlt
  desc: Simulation with Verilator
  imports: [{name: hdlsim}]

  with:
    trace_fmt: {type: str, value: fst, doc: "The wave format of the debugging argument sets: fst or vcd"}

  tasks:
  - export: SimImage
    desc: Compiles sources with Verilator
    uses: hdlsim.SimImage
    shell: builtin
    run: hdlsim.vlt.SimImage

  - export: SimRun
    desc: Runs an image of Verilator
    uses: hdlsim.SimRun
    shell: builtin
    run: hdlsim.vlt.SimRun

  - export: SimUVMCase
    desc: Runs one UVM test on Verilator and emits its verdict
    uses: hdlsim.SimUVMCase
    shell: builtin
    run: hdlsim.vlt.SimUVMCase

  - export: SimCovMerge
    desc: Merges Verilator's coverage databases
    uses: hdlsim.SimCovMerge
    shell: builtin
    run: hdlsim.vlt.SimCovMerge

  - export: SimLib
    desc: Hands its inputs on, to be compiled with the image
    uses: hdlsim.SimLib
    shell: builtin
    run: hdlsim.PassOn
    passthrough: all

  - export: SimLibUVM
    desc: Provides the UVM library of $UVM_HOME, or else of Verilator's installation
    uses: hdlsim.SimLibUVM
    shell: builtin
    run: hdlsim.vlt.SimLibUVM

  - export: ProtectLib
    desc: Compiles a module into a DPI library and a SystemVerilog wrapper, for any simulator
    uses: hdlsim.SimImage
    shell: builtin
    run: hdlsim.vlt.ProtectLib
    produces:
    - {type: std.FileSet, filetype: systemVerilogSource}
    - {type: std.FileSet, filetype: systemVerilogDPI}
    with:
      libname: {type: str, doc: "The name of the library and the wrapper; by default that of the top module"}
      jobs: {type: int, doc: "The most compilers to run at once; 0 leaves it to the run's -j"}

  - {export: SimCompArgsOpt, uses: hdlsim.SimCompileArgs}
  - {export: SimCompArgsDbg, uses: hdlsim.SimCompileArgs}
  - {export: SimElabArgsOpt, uses: hdlsim.SimElabArgs}
  - {export: SimRunArgsOpt, uses: hdlsim.SimRunArgs}
  - {export: SimElabArgsDbg, uses: hdlsim.SimElabArgs, with: {trace_fmt: "${{ hdlsim.vlt.trace_fmt }}"}}
  - {export: SimRunArgsDbg, uses: hdlsim.SimRunArgs, with: {plusargs: ["trace=waves.${{ hdlsim.vlt.trace_fmt }}"]}}
