# covers: extension.uses
# run: t -c debug
package:
  name: p
  configs:
  - name: debug
    extensions: [{task: p.t, uses: other}]
  tasks:
  - {name: other, run: probe other}
  - {name: t, run: probe}
