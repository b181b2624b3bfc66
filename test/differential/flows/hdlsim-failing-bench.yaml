# covers: hdlsim.ivl.SimRun
# run: sim
package:
  name: p
  tasks:
  - {name: rtl, uses: std.FileSet, with: {type: systemVerilogSource, include: rtl/top.sv}}
  - {name: image, uses: hdlsim.ivl.SimImage, needs: [rtl], with: {top: [top]}}
  - {name: sim, uses: hdlsim.ivl.SimRun, needs: [image], with: {plusargs: [break]}}
