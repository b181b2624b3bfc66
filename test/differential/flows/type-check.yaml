# covers: type.check
# run: t
package:
  name: p
  types:
  - {name: Mine, uses: std.Check, check: "hooks:check"}
  tasks:
  - {name: t, requires: [Mine], run: probe}
