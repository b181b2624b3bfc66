# covers: task.summary
# different: dvflow warns that it does not call the function, and prints its own summary.
# run: t
package:
  name: p
  tasks:
  - {name: t, summary: "hooks:summary", run: probe}
