# covers: import.as
# different: dfm cannot use an alias in `needs`. dvflow can.
# run: t
package:
  name: p
  imports: [{name: lib, from: lib/flow.yaml, as: other}]
  tasks:
  - {name: t, needs: [other.tool], run: probe}
