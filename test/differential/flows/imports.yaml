# covers: package.imports package.package-map import.name import.from
# run: t
package:
  name: p
  package-map: map.yaml
  imports: [{name: lib, from: lib/flow.yaml}, {name: mapped}]
  tasks:
  - {name: t, needs: [lib.all, mapped.t], run: probe}
