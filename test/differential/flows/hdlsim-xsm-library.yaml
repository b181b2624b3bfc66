# covers: hdlsim.xsm.SimLib
# stand-ins: xvlog xelab xsim
# run: t
package:
  name: p
  tasks:
  - {name: rtl, uses: std.FileSet, with: {type: verilogSource, include: rtl/adder.v}}
  - {name: library, uses: hdlsim.xsm.SimLib, needs: [rtl], with: {libname: parts}}
  - {name: t, needs: [library], run: probe}
