package:
  name: hdlsim.xsm
  desc: Simulation with Vivado's xsim
  imports: [{name: hdlsim}]

  tasks:
  - export: SimImage
    desc: Compiles sources with xsim
    uses: hdlsim.SimImage
    shell: builtin
    run: hdlsim.xsm.SimImage

  - export: SimRun
    desc: Runs an image of xsim
    uses: hdlsim.SimRun
    shell: builtin
    run: hdlsim.xsm.SimRun

  - export: SimUVMCase
    desc: Runs one UVM test on xsim and emits its verdict
    uses: hdlsim.SimUVMCase
    shell: builtin
    run: hdlsim.xsm.SimUVMCase

  - export: SimLib
    desc: Hands its inputs on, to be compiled with the image
    uses: hdlsim.SimLib
    shell: builtin
    run: hdlsim.PassOn
    passthrough: all

  - export: SimLibUVM
    desc: Provides the UVM that comes with Vivado
    uses: hdlsim.SimLibUVM
    shell: builtin
    run: hdlsim.xsm.SimLibUVM

  - {export: SimCompArgsOpt, uses: hdlsim.SimCompileArgs}
  - {export: SimCompArgsDbg, uses: hdlsim.SimCompileArgs}
  - {export: SimElabArgsOpt, uses: hdlsim.SimElabArgs}
  - {export: SimElabArgsDbg, uses: hdlsim.SimElabArgs}
  - {export: SimRunArgsOpt, uses: hdlsim.SimRunArgs}
  - {export: SimRunArgsDbg, uses: hdlsim.SimRunArgs}
