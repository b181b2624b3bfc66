# covers: hdlsim.ivl.SimRun
# different: A bench that calls `$error` and then `$finish` passes in dfm, and fails in dvflow.
# run: sim
package:
  name: p
  tasks:
  - {name: rtl, uses: std.FileSet, with: {type: systemVerilogSource, include: rtl/top.sv}}
  - {name: image, uses: hdlsim.ivl.SimImage, needs: [rtl], with: {top: [top]}}
  - {name: sim, uses: hdlsim.ivl.SimRun, needs: [image], with: {plusargs: [break]}}
