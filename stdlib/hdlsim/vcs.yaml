package:
  name: hdlsim.vcs
  desc: Simulation with VCS
  imports: [{name: hdlsim}]

  tasks:
  - export: SimImage
    desc: Compiles sources with VCS
    uses: hdlsim.SimImage
    shell: builtin
    run: hdlsim.vcs.SimImage

  - export: SimRun
    desc: Runs an image of VCS
    uses: hdlsim.SimRun
    shell: builtin
    run: hdlsim.vcs.SimRun

  - export: SimUVMCase
    desc: Runs one UVM test on VCS and emits its verdict
    uses: hdlsim.SimUVMCase
    shell: builtin
    run: hdlsim.vcs.SimUVMCase

  - export: SimCovMerge
    desc: Merges VCS's coverage databases
    uses: hdlsim.SimCovMerge
    shell: builtin
    run: hdlsim.vcs.SimCovMerge

  - export: SimLib
    desc: Compiles sources into a VCS library
    uses: hdlsim.SimLib
    shell: builtin
    run: hdlsim.vcs.SimLib
    produces:
    - {type: std.FileSet, filetype: simLib}

  - export: SimLibUVM
    desc: Compiles the UVM 1.2 that comes with VCS
    uses: hdlsim.SimLibUVM
    shell: builtin
    run: hdlsim.vcs.SimLibUVM
    produces:
    - {type: std.FileSet, filetype: simLib}

  - {export: SimCompArgsOpt, uses: hdlsim.SimCompileArgs}
  - {export: SimCompArgsDbg, uses: hdlsim.SimCompileArgs}
  - {export: SimElabArgsOpt, uses: hdlsim.SimElabArgs}
  - {export: SimElabArgsDbg, uses: hdlsim.SimElabArgs}
  - {export: SimRunArgsOpt, uses: hdlsim.SimRunArgs}
  - {export: SimRunArgsDbg, uses: hdlsim.SimRunArgs}
