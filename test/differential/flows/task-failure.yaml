# covers: task.run
# run: after
package:
  name: p
  tasks:
  - {name: bad, run: "probe; exit 3"}
  - {name: after, needs: [bad], run: probe}
