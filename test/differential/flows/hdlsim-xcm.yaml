# covers: hdlsim.xcm.SimImage hdlsim.xcm.SimRun
# stand-ins: xmvlog xmelab xmsim
# run: t
package:
  name: p
  tasks:
  - {name: rtl, uses: std.FileSet, with: {type: systemVerilogSource, include: rtl/top.sv}}
  - {name: image, uses: hdlsim.xcm.SimImage, needs: [rtl], with: {top: [top]}}
  - {name: sim, uses: hdlsim.xcm.SimRun, needs: [image], with: {plusargs: [seed=1]}}
  - {name: built, needs: [image], run: probe}
  - {name: t, needs: [built, sim], run: probe}
