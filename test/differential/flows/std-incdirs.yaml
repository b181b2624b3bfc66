# covers: std.IncDirs
# different: dvflow also collects the declared include directories, where dfm gives the base alone.
# run: t
package:
  name: p
  tasks:
  - {name: rtl, uses: std.FileSet, with: {type: sv, base: rtl, include: top.sv, incdirs: [inc]}}
  - {name: dirs, uses: std.IncDirs, needs: [rtl]}
  - {name: t, needs: [dirs], run: probe}
