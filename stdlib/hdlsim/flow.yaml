package:
  name: hdlsim
  desc: Compiles and runs HDL simulations, on any of seven simulators

  with:
    sim:
      type: str
      value: unset
      doc: The simulator of the generic tasks, one of vlt, ivl, ghdl, mti, vcs, xcm and xsm
    cov:
      type: str
      value: none
      doc: The default level of every SimCovArgs

  tasks:
  - export: SimImage
    desc: Compiles sources into a simulation image
    elaborate: hdlsim.sim
    consumes:
    - filetype: systemVerilogSource
    - filetype: verilogSource
    - filetype: systemVerilogInclude
    - filetype: verilogInclude
    - filetype: verilogIncDir
    - filetype: simLib
    - filetype: cSource
    - filetype: cppSource
    - filetype: verilatorMain
    - filetype: systemVerilogDPI
    - filetype: verilogVPI
    - type: hdlsim.SimCompileArgs
    - type: hdlsim.SimElabArgs
    - type: hdlsim.SimCovArgs
    - type: hdlsim.SuppressWarnings
    produces:
    - {type: std.FileSet, filetype: simDir}
    with:
      sim: &sim {type: str, value: "${{ hdlsim.sim }}", doc: The simulator}
      top: {type: list, doc: The top-level modules or entity}
      args: {type: list, doc: Arguments for both compilation and elaboration}
      compargs: {type: list, doc: Arguments for compilation}
      elabargs: {type: list, doc: Arguments for elaboration}
      incdirs: &incdirs {type: list, doc: "Include directories; relative ones start at the task's directory"}
      defines: &defines {type: list, doc: "Macros, as NAME or NAME=VALUE"}
      dpilibs: &dpilibs {type: list, doc: Shared libraries with DPI functions}
      vpilibs: &vpilibs {type: list, doc: Shared libraries that use VPI}
      suppress_warnings: &suppress {type: list, doc: Codes of warnings that give no marker}
      trace: {type: bool, doc: Whether runs of the image write waves}
      cov: {type: str, value: none, doc: "The coverage level: none, func, code or full"}
      # Each simulator ignores those of the others, so that one task can serve them all.
      timing: {type: bool, value: true, doc: Whether Verilator simulates delays}
      vpi: {type: bool, doc: Whether Verilator builds in its VPI support}
      public_flat_rw: {type: bool, doc: "Whether Verilator makes every signal visible to VPI, which slows it"}
      full64: &full64 {type: bool, value: true, doc: Whether to use Questa's 64-bit tools}
      partcomp: {type: bool, value: true, doc: Whether VCS compiles in partitions}
      fastpartcomp: {type: int, value: 4, doc: "The most partitions that VCS compiles at once, within the run's -j; 0 leaves the option out"}

  - export: SimRun
    desc: Runs a simulation image
    elaborate: hdlsim.sim
    consumes:
    - filetype: simDir
    - filetype: simRunData
    - filetype: systemVerilogDPI
    - filetype: verilogVPI
    - type: hdlsim.SimRunArgs
    produces:
    - {type: std.FileSet, filetype: simRunDir}
    - {type: hdlsim.SimRunResult}
    with:
      sim: *sim
      args: {type: list, doc: Arguments for the simulator}
      plusargs: &plusargs {type: list, doc: "Plusargs, each without its +"}
      dpilibs: *dpilibs
      vpilibs: *vpilibs
      trace: {type: bool, doc: Whether to write waves}
      valgrind: {type: bool, doc: Whether to run under Valgrind's memcheck}
      full64: *full64
      mode:
        type: str
        value: run
        doc: With `run` a failed simulation fails the task. With `test` it is reported in a SimRunResult, and other tasks go on.

  - export: SimUVMCase
    desc: Runs one UVM test and emits its verdict
    uses: SimRun
    elaborate: hdlsim.sim
    produces:
    - {type: hdlsim.TestResult}
    with:
      testname: {type: str, doc: The value of +UVM_TESTNAME}
      name: {type: str, doc: "The case's name in reports; by default `testname`"}

  - export: SimCheck
    desc: Turns the result of a SimRun into a verdict
    shell: builtin
    run: hdlsim.SimCheck
    consumes:
    - type: hdlsim.SimRunResult
    - filetype: simRunDir
    produces:
    - {type: hdlsim.TestResult}
    with:
      name: {type: str, doc: "The case's name in reports; by default that of the run"}
      testname: {type: str, doc: The test that was run}
      uvm: {type: bool, doc: Whether a log without UVM's closing summary is an error}

  - export: SimUVMCheck
    desc: Turns the result of a SimRun of a UVM test into a verdict
    uses: SimCheck
    with:
      uvm: true

  - export: SimSuiteReport
    desc: Runs the tests that it needs, or a selection of them, and fails unless all pass
    uses: std.TestRunner
    shell: builtin
    run: hdlsim.SimSuiteReport
    passthrough: unused
    consumes:
    - type: hdlsim.TestResult
    - type: hdlsim.SimRunResult
    - type: hdlsim.SuiteResult
    - passed: true
    - passed: false
    produces:
    - {type: hdlsim.SuiteResult}
    - {type: std.FileSet, filetype: simReportJson}
    - {type: std.FileSet, filetype: junitXml}
    - {type: std.FileSet, filetype: ctrfJson}
    with:
      view_axis: image
      junit: {type: bool, value: true, doc: Whether to write junit.xml in the task's directory}
      ctrf: {type: bool, value: true, doc: Whether to write ctrf.json there}

  - export: SimSuiteInfo
    desc: Lists the tests of a SimSuiteReport, and runs none
    uses: std.TestInfo
    with:
      view_axis: image

  - export: SimCovMerge
    desc: Merges the coverage databases of runs
    elaborate: hdlsim.sim
    consumes:
    - type: hdlsim.SimRunResult
    - type: hdlsim.TestResult
    - type: hdlsim.SuiteResult
    - filetype: simCovDb
    produces:
    - {type: std.FileSet, filetype: simCovDb}
    - {type: hdlsim.SimCovMergeResult}
    with:
      sim: *sim

  - export: SimLib
    desc: Compiles sources into a library, where the simulator has libraries
    elaborate: hdlsim.sim
    consumes:
    - filetype: systemVerilogSource
    - filetype: verilogSource
    - filetype: systemVerilogInclude
    - filetype: verilogInclude
    - filetype: verilogIncDir
    - filetype: simLib
    - type: hdlsim.SimCompileArgs
    - type: hdlsim.SuppressWarnings
    with:
      sim: *sim
      libname: &libname {type: str, doc: "The library's name; by default the task's, with _ for each dot"}
      args: {type: list, doc: Arguments for compilation}
      incdirs: *incdirs
      defines: *defines
      suppress_warnings: *suppress
      propagate_incdirs: {type: bool, value: true, doc: Whether the library's users get its include directories}

  - export: SimLibUVM
    desc: Provides the UVM library to an image
    elaborate: hdlsim.sim
    consumes: none
    with:
      sim: *sim
      dpi: {type: str, value: auto, doc: "Whether Verilator uses UVM's C code: true, false, or auto for where that supports it"}

  - export: SimLibDPI
    desc: Compiles C and C++ into a shared library of DPI functions
    shell: builtin
    run: hdlsim.SimLibDPI
    consumes: &c-sources
    - filetype: cSource
    - filetype: cppSource
    produces:
    - {type: std.FileSet, filetype: systemVerilogDPI}
    with: &c-library
      sim: {type: str, value: "${{ hdlsim.sim }}", doc: "The simulator whose headers to use; by default the first one installed"}
      libname: *libname
      incdirs: *incdirs
      defines: *defines

  - export: SimLibVPI
    desc: Compiles C and C++ into a VPI module
    shell: builtin
    run: hdlsim.SimLibVPI
    consumes: *c-sources
    produces:
    - {type: std.FileSet, filetype: verilogVPI}
    with: *c-library

  - export: SimArgs
    desc: Emits a SimCompileArgs
    uses: SimCompileArgs

  - {export: SimCompArgsOpt, uses: SimCompileArgs, elaborate: hdlsim.sim, with: {sim: *sim}, desc: The simulator's compile arguments for speed}
  - {export: SimCompArgsDbg, uses: SimCompileArgs, elaborate: hdlsim.sim, with: {sim: *sim}, desc: The simulator's compile arguments for debugging}
  - {export: SimElabArgsOpt, uses: SimElabArgs, elaborate: hdlsim.sim, with: {sim: *sim}, desc: The simulator's elaboration arguments for speed}
  - {export: SimElabArgsDbg, uses: SimElabArgs, elaborate: hdlsim.sim, with: {sim: *sim}, desc: The simulator's elaboration arguments for debugging}
  - {export: SimRunArgsOpt, uses: SimRunArgs, elaborate: hdlsim.sim, with: {sim: *sim}, desc: The simulator's run arguments for speed}
  - {export: SimRunArgsDbg, uses: SimRunArgs, elaborate: hdlsim.sim, with: {sim: *sim}, desc: The simulator's run arguments for debugging}

  types:
  - name: SimCompileArgs
    doc: Further arguments for a SimImage or a SimLib
    with:
      args: {type: list, doc: Arguments for compilation}
      incdirs: *incdirs
      defines: *defines
      vpi: {type: bool, doc: Whether Verilator must build in its VPI support}
      public_flat_rw: {type: bool, doc: Whether Verilator must make every signal visible to VPI}

  - name: SimElabArgs
    doc: Further arguments for the elaboration of a SimImage
    with:
      args: {type: list, doc: Arguments for elaboration}
      dpilibs: *dpilibs
      vpilibs: *vpilibs
      trace_fmt: {type: str, value: none, doc: "With vcd or fst, the image can write waves in that format"}

  - name: SimRunArgs
    doc: Further arguments for a SimRun
    with:
      plusargs: *plusargs
      args: {type: list, doc: Arguments for the simulator}
      dpilibs: *dpilibs
      vpilibs: *vpilibs

  - name: SimCovArgs
    doc: Asks a SimImage for coverage. The highest level that it is given counts.
    with:
      level: {type: str, value: "${{ hdlsim.cov }}", doc: "none, func, code or full"}

  - name: SuppressWarnings
    doc: Warnings of a SimImage or a SimLib that give no marker
    with:
      codes: *suppress

  - name: SimRunResult
    doc: What happened in a SimRun in test mode, or in one that collected coverage
    with:
      name: {type: str, doc: The task's name}
      sim: {type: str}
      mode: {type: str, value: run}
      status: {type: int, doc: The simulator's exit status}
      passed: {type: bool, doc: "In test mode, whether the simulator exited with 0 and reported no error"}
      message: &message {type: str, doc: Why it failed}
      walltime_s: {type: float}
      stats: &stats {type: map, doc: "Counts of errors, warnings and fatals, and coverage totals"}
      runinfo: &runinfo {type: map, doc: "The command, the directories, and the seed where one was given"}
      artifacts: &artifacts {type: list, doc: "Filesets of the log (simLog), waves (simTrace) and coverage (simCovDb)"}

  - name: TestResult
    doc: The verdict of one test case
    with:
      name: {type: str}
      testname: {type: str}
      sim: {type: str}
      status: {type: str, doc: "pass, fail, or error for a test that did not reach its end"}
      passed: {type: bool}
      message: *message
      run_status: {type: int, doc: The simulator's exit status}
      errors: {type: int}
      warnings: {type: int}
      fatals: {type: int}
      seed: {type: int, doc: 0 when none was given}
      walltime_s: {type: float}
      stats: *stats
      runinfo: *runinfo
      artifacts: *artifacts

  - name: SuiteResult
    doc: The verdicts of a suite
    with:
      total: {type: int}
      passed: {type: int}
      failed: {type: int}
      errored: {type: int}
      results: {type: list, doc: The TestResult of each case}
      stats: {type: map, doc: The sums of the cases' counts and times}

  - name: SimCovMergeResult
    doc: What a SimCovMerge merged
    with:
      sim: {type: str}
      format: {type: str}
      inputs: {type: list, doc: The paths of the databases}
      stats: {type: map, doc: "cov_KIND_covered, cov_KIND_total and cov_KIND_pct, for Verilator"}
