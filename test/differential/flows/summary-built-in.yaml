# covers: summary.builtin
# run: t
package:
  name: p
  tasks:
  - {name: t, summary: {builtin: task-summary}, run: probe}
