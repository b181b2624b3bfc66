package:
  name: lib
  imports: [hdlsim, hdlsim.ivl, hdlsim.vlt]
  tasks:
  # The built-in hdlsim has no AgentSkill.
  - name: skill
    uses: hdlsim.vlt.AgentSkill
  - name: show
    needs: [skill]
    run: cp "$DFM_INPUTS" inputs.json

  # The plug-in's own Python, in place of the built-in tasks.
  - name: rtl
    uses: std.FileSet
    with: {type: verilogSource, include: top.v}
  - name: image
    uses: hdlsim.SimImage
    pytask: dv_flow.libhdlsim.ivl_sim_image.SimImage
    uptodate: dv_flow.libhdlsim.ivl_sim_image.check_uptodate
    needs: [rtl]
    with: {top: [top]}
  - name: sim
    uses: hdlsim.SimRun
    pytask: dv_flow.libhdlsim.ivl_sim_run.SimRun
    needs: [image]
