# dvflow run tests                 on Icarus Verilog
# dvflow run tests -D sim=vlt      on Verilator
package:
  name: uart

  with:
    sim: {type: str, value: ivl, values: [ivl, vlt]}

  tasks:
    - name: rtl
      uses: std.FileSet
      with: {type: systemVerilogSource, base: rtl, include: "*.sv"}

    # What the three images have in common.
    - name: image
      uses: hdlsim.${{ sim }}.SimImage
      needs: [rtl]

    - {name: fifo-tb, uses: std.FileSet, with: {type: systemVerilogSource, include: tb/fifo_tb.sv}}
    - {name: fifo-image, uses: image, needs: [fifo-tb], with: {top: [fifo_tb]}}
    - name: fifo
      uses: hdlsim.${{ sim }}.SimRun
      needs: [fifo-image]

    - {name: framing-tb, uses: std.FileSet, with: {type: systemVerilogSource, include: tb/framing_tb.sv}}
    - {name: framing-image, uses: image, needs: [framing-tb], with: {top: [framing_tb]}}
    - name: framing
      uses: hdlsim.${{ sim }}.SimRun
      needs: [framing-image]

    - {name: loopback-tb, uses: std.FileSet, with: {type: systemVerilogSource, include: tb/loopback_tb.sv}}
    - {name: loopback-image, uses: image, needs: [loopback-tb], with: {top: [loopback_tb]}}
    - name: loopback
      needs: [loopback-image]
      strategy:
        matrix:
          seed: [1, 2, 3]
      body:
        - name: run
          uses: hdlsim.${{ sim }}.SimRun
          with:
            plusargs: ["seed=${{ matrix.seed }}"]

    - root: tests
      desc: Runs every testbench
      needs: [fifo, framing, loopback]
