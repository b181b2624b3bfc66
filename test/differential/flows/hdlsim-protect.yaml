# covers: hdlsim.vlt.ProtectLib
# different: It builds in `obj_dir`, where dfm has `obj_dir_<libname>`.
# run: t
package:
  name: p
  tasks:
  - {name: rtl, uses: std.FileSet, with: {type: verilogSource, include: rtl/adder.v}}
  - {name: secret, uses: hdlsim.vlt.ProtectLib, needs: [rtl], with: {top: [adder], libname: adder_lib}}
  - {name: t, needs: [secret], run: probe}
