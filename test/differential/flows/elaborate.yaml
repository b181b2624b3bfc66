# covers: task.elaborate
# run: t
package:
  name: p
  tasks:
  - {name: t, elaborate: "hooks:elaborate", run: probe}
