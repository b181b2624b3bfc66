package:
  name: adder
  imports: [hdlsim.ivl, cocotb, cocotb.ivl]
  tasks:
  - name: rtl
    uses: std.FileSet
    with: {type: verilogSource, include: adder.v}
  - name: setup
    uses: cocotb.ivl.Setup
    with: {pythonpath: [tb]}
  - name: config
    uses: cocotb.TestConfig
    with: {module: [adder_tests], toplevel: adder}
  - name: image
    uses: hdlsim.ivl.SimImage
    needs: [rtl, setup]
    with: {top: [adder]}
  - name: sim
    uses: hdlsim.ivl.SimRun
    needs: [image, config]
  - name: check
    uses: cocotb.CheckResults
    needs: [sim]
