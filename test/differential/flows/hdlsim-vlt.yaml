# covers: hdlsim.vlt.SimImage hdlsim.vlt.SimRun
# run: t
package:
  name: p
  tasks:
  - {name: rtl, uses: std.FileSet, with: {type: systemVerilogSource, include: rtl/top.sv}}
  - {name: image, uses: hdlsim.vlt.SimImage, needs: [rtl], with: {top: [top]}}
  - {name: sim, uses: hdlsim.vlt.SimRun, needs: [image], with: {plusargs: [seed=1]}}
  - {name: built, needs: [image], run: probe}
  - {name: t, needs: [built, sim], run: probe}
