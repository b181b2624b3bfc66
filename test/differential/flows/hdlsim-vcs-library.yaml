# covers: hdlsim.vcs.SimLib
# stand-ins: vlogan vcs
# different: The `simLib` fileset has the library's directory as its base, and the include directories, for both simulators.
# run: t
package:
  name: p
  tasks:
  - {name: rtl, uses: std.FileSet, with: {type: verilogSource, include: rtl/adder.v}}
  - {name: library, uses: hdlsim.vcs.SimLib, needs: [rtl], with: {libname: parts}}
  - {name: t, needs: [library], run: probe}
