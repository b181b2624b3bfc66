# covers: hdlsim.SimLibDPI hdlsim.SimLibVPI
# different: They do nothing in dfm. dvflow builds the shared library.
# run: t
package:
  name: p
  tasks:
  - {name: c, uses: std.FileSet, with: {type: cSource, include: rtl/twice.c}}
  - {name: dpi, uses: hdlsim.SimLibDPI, needs: [c], with: {libname: twice}}
  - {name: vpi, uses: hdlsim.SimLibVPI, needs: [c], with: {libname: twice}}
  - {name: t, needs: [dpi, vpi], run: probe}
