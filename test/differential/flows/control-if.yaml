# covers: task.control control.type control.cond control.else
# different: dfm ignores `control` and runs `body` once. dvflow branches and loops.
# run: c
package:
  name: p
  tasks:
  - name: c
    control: {type: if, cond: "${{ 1 > 2 }}", else: [{name: otherwise, run: probe}]}
    body: [{name: then, run: probe}]
