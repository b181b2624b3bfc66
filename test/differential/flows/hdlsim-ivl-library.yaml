# covers: hdlsim.ivl.SimLib
# run: t
package:
  name: p
  tasks:
  - {name: rtl, uses: std.FileSet, with: {type: verilogSource, include: rtl/adder.v}}
  - {name: library, uses: hdlsim.ivl.SimLib, needs: [rtl], with: {libname: parts}}
  - {name: t, needs: [library], run: probe}
