# covers: task.root task.export task.local task.scope
# run: a
package:
  name: p
  tasks:
  - {local: c, run: probe}
  - {export: b, needs: [c], run: probe}
  - {name: d, scope: [root, export], run: probe}
  - {root: a, needs: [b, d], run: probe}
