# covers: task.summary
# run: t
package:
  name: p
  tasks:
  - {name: t, summary: "hooks:summary", run: probe}
