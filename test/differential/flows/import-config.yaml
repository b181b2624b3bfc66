# covers: import.config
# run: t
package:
  name: p
  imports: [{name: lib, from: lib/flow.yaml, config: alt}]
  tasks:
  - {name: t, needs: [lib.tool], run: probe}
