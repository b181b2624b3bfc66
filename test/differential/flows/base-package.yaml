# covers: package.uses task.override
# run: p.all
package:
  name: p
  uses: lib
  imports: [lib/flow.yaml]
  tasks:
  - {override: tool, run: probe mine}
