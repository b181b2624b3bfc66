package:
  name: hdlsim.xcm
  desc: Simulation with Xcelium
  imports: [{name: hdlsim}]

  tasks:
  - export: SimImage
    desc: Compiles sources with Xcelium
    uses: hdlsim.SimImage
    shell: builtin
    run: hdlsim.xcm.SimImage

  - export: SimRun
    desc: Runs an image of Xcelium
    uses: hdlsim.SimRun
    shell: builtin
    run: hdlsim.xcm.SimRun

  - export: SimUVMCase
    desc: Runs one UVM test on Xcelium and emits its verdict
    uses: hdlsim.SimUVMCase
    shell: builtin
    run: hdlsim.xcm.SimUVMCase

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
