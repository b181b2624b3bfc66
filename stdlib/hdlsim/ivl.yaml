package:
  name: hdlsim.ivl
  desc: Simulation with Icarus Verilog
  imports: [{name: hdlsim}]

  tasks:
  - export: SimImage
    desc: Compiles sources with Icarus Verilog
    uses: hdlsim.SimImage
    shell: builtin
    run: hdlsim.ivl.SimImage

  - export: SimRun
    desc: Runs an image of Icarus Verilog
    uses: hdlsim.SimRun
    shell: builtin
    run: hdlsim.ivl.SimRun

  - export: SimUVMCase
    desc: Runs one UVM test on Icarus Verilog and emits its verdict
    uses: hdlsim.SimUVMCase
    shell: builtin
    run: hdlsim.ivl.SimUVMCase

  - export: SimLib
    desc: Hands its inputs on, to be compiled with the image
    uses: hdlsim.SimLib
    shell: builtin
    run: hdlsim.PassOn
    passthrough: all

  - {export: SimCompArgsOpt, uses: hdlsim.SimCompileArgs}
  - {export: SimCompArgsDbg, uses: hdlsim.SimCompileArgs}
  - {export: SimElabArgsOpt, uses: hdlsim.SimElabArgs}
  - {export: SimElabArgsDbg, uses: hdlsim.SimElabArgs}
  - {export: SimRunArgsOpt, uses: hdlsim.SimRunArgs}
  - {export: SimRunArgsDbg, uses: hdlsim.SimRunArgs}
