# covers: hdlsim.mti.SimImage hdlsim.mti.SimRun
# stand-ins: vlib vlog vopt vsim vmap
# run: t
package:
  name: p
  tasks:
  - {name: rtl, uses: std.FileSet, with: {type: systemVerilogSource, include: rtl/top.sv}}
  - {name: image, uses: hdlsim.mti.SimImage, needs: [rtl], with: {top: [top]}}
  - {name: sim, uses: hdlsim.mti.SimRun, needs: [image], with: {plusargs: [seed=1]}}
  - {name: built, needs: [image], run: probe}
  - {name: t, needs: [built, sim], run: probe}
