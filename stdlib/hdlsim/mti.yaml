package:
  name: hdlsim.mti
  desc: Simulation with Questa
  imports: [{name: hdlsim}]

  tasks:
  - export: SimImage
    desc: Compiles sources with Questa
    uses: hdlsim.SimImage
    shell: builtin
    run: hdlsim.mti.SimImage

  - export: SimRun
    desc: Runs an image of Questa
    uses: hdlsim.SimRun
    shell: builtin
    run: hdlsim.mti.SimRun

  - export: SimUVMCase
    desc: Runs one UVM test on Questa and emits its verdict
    uses: hdlsim.SimUVMCase
    shell: builtin
    run: hdlsim.mti.SimUVMCase

  - export: SimCovMerge
    desc: Merges Questa's coverage databases
    uses: hdlsim.SimCovMerge
    shell: builtin
    run: hdlsim.mti.SimCovMerge

  - export: SimLib
    desc: Compiles sources into a Questa library
    uses: hdlsim.SimLib
    shell: builtin
    run: hdlsim.mti.SimLib
    produces:
    - {type: std.FileSet, filetype: simLib}

  - export: SimLibUVM
    desc: Emits nothing, since Questa finds its own UVM
    uses: hdlsim.SimLibUVM

  - {export: SimCompArgsOpt, uses: hdlsim.SimCompileArgs}
  - {export: SimCompArgsDbg, uses: hdlsim.SimCompileArgs}
  - {export: SimElabArgsOpt, uses: hdlsim.SimElabArgs}
  - {export: SimElabArgsDbg, uses: hdlsim.SimElabArgs}
  - {export: SimRunArgsOpt, uses: hdlsim.SimRunArgs}
  - {export: SimRunArgsDbg, uses: hdlsim.SimRunArgs}
