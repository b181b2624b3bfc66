# covers: import.config
# different: dfm ignores them. dvflow applies them to the imported package.
# run: t
package:
  name: p
  imports: [{name: lib, from: lib/flow.yaml, config: alt}]
  tasks:
  - {name: t, needs: [lib.tool], run: probe}
