# Needs a Verilator that can compile UVM (5.048 does), and UVM_HOME.
#
# dvflow run tests
# dvflow run tests --tests carry
# dvflow run tests -D plusarg=broken
package:
  name: adder

  with:
    plusarg: {type: str}

  tasks:
    - name: uvm
      uses: hdlsim.vlt.SimLibUVM

    - name: bench
      uses: std.FileSet
      with: {type: systemVerilogSource, include: adder_tb.sv}

    - name: image
      uses: hdlsim.vlt.SimImage
      needs: [uvm, bench]
      with:
        top: [adder_tb]
        # UVM is large and these tests are short, so the C++ is not worth optimising.
        args: [-Wno-lint, -Wno-style, -MAKEFLAGS OPT_FAST=-O0]

    - name: cases
      needs: [image]
      strategy:
        matrix:
          case:
            - {name: small, testname: small_test}
            - {name: carry, testname: carry_test}
      body:
        - name: "${{ this.case.name }}"
          uses: hdlsim.vlt.SimUVMCase
          with:
            testname: "${{ this.case.testname }}"
            plusargs: ["${{ adder.plusarg }}"]

    - root: tests
      desc: Runs the UVM tests
      uses: hdlsim.SimSuiteReport
      needs: [cases]
