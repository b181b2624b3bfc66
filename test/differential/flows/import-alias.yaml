# covers: import.as
# run: t
package:
  name: p
  imports: [{name: lib, from: lib/flow.yaml, as: other}]
  tasks:
  - {name: t, needs: [other.tool], run: probe}
