# covers: hdlsim.xsm.SimImage hdlsim.xsm.SimRun
# stand-ins: xvlog xelab xsim
# run: t
package:
  name: p
  tasks:
  - {name: rtl, uses: std.FileSet, with: {type: systemVerilogSource, include: rtl/top.sv}}
  - {name: image, uses: hdlsim.xsm.SimImage, needs: [rtl], with: {top: [top]}}
  - {name: sim, uses: hdlsim.xsm.SimRun, needs: [image], with: {plusargs: [seed=1]}}
  - {name: built, needs: [image], run: probe}
  - {name: t, needs: [built, sim], run: probe}
