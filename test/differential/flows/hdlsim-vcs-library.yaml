# covers: hdlsim.vcs.SimLib
# stand-ins: vlogan vcs
# run: t
package:
  name: p
  tasks:
  - {name: rtl, uses: std.FileSet, with: {type: verilogSource, include: rtl/adder.v}}
  - {name: library, uses: hdlsim.vcs.SimLib, needs: [rtl], with: {libname: parts}}
  - {name: t, needs: [library], run: probe}
