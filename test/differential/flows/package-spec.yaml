# covers: package-spec.name package-spec.params package-spec._fullname
# run: t
package:
  name: p
  imports: [lib/flow.yaml]
  tasks:
  - {name: t, uses: {name: lib, params: {}, _fullname: lib}, run: probe}
