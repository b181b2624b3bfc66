# covers: import.with
# different: dfm ignores them. dvflow applies them to the imported package.
# run: t
package:
  name: p
  imports: [{name: lib, from: lib/flow.yaml, with: {width: 32}}]
  tasks:
  - {name: t, needs: [lib.tool], run: probe}
