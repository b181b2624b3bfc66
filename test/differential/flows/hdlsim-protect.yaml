# covers: hdlsim.vlt.ProtectLib
# run: t
package:
  name: p
  tasks:
  - {name: rtl, uses: std.FileSet, with: {type: verilogSource, include: rtl/adder.v}}
  - {name: secret, uses: hdlsim.vlt.ProtectLib, needs: [rtl], with: {top: [adder], libname: adder_lib}}
  - {name: t, needs: [secret], run: probe}
