package:
  name: hdlsim.ghdl
  desc: Simulation with GHDL
  imports: [{name: hdlsim}]

  tasks:
  - export: SimImage
    desc: Compiles sources with GHDL
    uses: hdlsim.SimImage
    shell: builtin
    run: hdlsim.ghdl.SimImage
    consumes:
    - filetype: vhdlSource
    - filetype: verilogVPI
    - type: hdlsim.SimCompileArgs
    - type: hdlsim.SimElabArgs
    - type: hdlsim.SimCovArgs
    - type: hdlsim.SuppressWarnings

  - export: SimRun
    desc: Runs an image of GHDL
    uses: hdlsim.SimRun
    shell: builtin
    run: hdlsim.ghdl.SimRun

  - export: SimLib
    desc: Puts VHDL sources in a named library, which is compiled with the image
    uses: hdlsim.SimLib
    shell: builtin
    run: hdlsim.ghdl.SimLib
    consumes:
    - filetype: vhdlSource

  - {export: SimCompArgsOpt, uses: hdlsim.SimCompileArgs}
  - {export: SimCompArgsDbg, uses: hdlsim.SimCompileArgs}
  - {export: SimElabArgsOpt, uses: hdlsim.SimElabArgs}
  - {export: SimElabArgsDbg, uses: hdlsim.SimElabArgs}
  - {export: SimRunArgsOpt, uses: hdlsim.SimRunArgs}
  - {export: SimRunArgsDbg, uses: hdlsim.SimRunArgs}
