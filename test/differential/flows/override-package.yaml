# covers: override.package
# run: t -c other
package:
  name: p
  imports: [lib/flow.yaml, mapped/flow.yaml]
  configs:
  - name: other
    overrides: [{package: lib, with: mapped}]
  tasks:
  - {name: t, needs: [lib.tool], run: probe}
