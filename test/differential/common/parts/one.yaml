fragment:
  name: one
  imports: [../lib/flow.yaml]
  fragments: [deep/two.yaml]
  configs:
  - name: extra
    tasks: [{name: added, run: probe}]
  tasks:
  - {name: t, needs: [lib.tool, two], run: probe}
