# covers: task.on_error task.max_failures
# no report: dfm 1.20 crashes while writing one for this flow.
# different: The same tasks run, but dfm then crashes and exits with 1. In dvflow the handler's status counts.
# run: after
package:
  name: p
  tasks:
  - name: c
    max_failures: -1
    on_error: hooks:forgive
    body:
    - {name: bad, run: "probe; exit 1"}
    - {name: good, run: probe}
  - {name: after, needs: [c], consumes: none, run: probe}
