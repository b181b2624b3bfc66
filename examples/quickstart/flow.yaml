package:
  name: my_design

  imports:
    - name: hdl.sim.vlt
      as: hdl.sim

  tasks:
    - name: rtl
      type: std.FileSet
      with:
        type: "systemVerilogSource"
        include: "*.sv"

    - name: sim-image
      type: hdl.sim.SimImage
      with:
        - top: [top]
      needs: [rtl]

    - name: sim-run
      type: hdl.sim.SimRun
      needs: [sim-image]
