# covers: task.body task.rundir
# run: after
package:
  name: p
  tasks:
  - {name: file, uses: std.CreateFile, with: {type: text, filename: a.txt}}
  - name: c
    needs: [file]
    body:
    - {name: first, rundir: inherit, run: "probe $PWD; dfm-out fileset b.txt"}
    - {name: second, rundir: unique, needs: [first], run: "probe $PWD; dfm-out fileset c.txt"}
  - {name: after, needs: [c], run: probe}
