# covers: config.extensions extension.task extension.with extension.needs
# run: t -c debug
package:
  name: p
  configs:
  - name: debug
    extensions: [{task: p.t, with: {args: {append: [-g]}}, needs: [helper]}]
  tasks:
  - {name: helper, run: probe}
  - {name: t, with: {args: {type: list, value: [-O]}}, run: probe}
