# covers: task.requires
# run: filled
# run: empty
# run: unfed
package:
  name: p
  tasks:
  - {name: gen, produces: [{type: std.FileSet}], run: probe}
  - name: filled
    needs: [gen]
    requires: [std.check.Implemented, {std.check.Needs: {produces: {type: std.FileSet}}}]
    run: probe
  - {name: empty, requires: [std.check.Implemented]}
  - {name: unfed, requires: [std.check.Needs], run: probe}
