# covers: package.overrides
# run: t
package:
  name: p
  overrides: {p.real: p.stub}
  tasks:
  - {name: real, run: probe real}
  - {name: stub, run: probe stub}
  - {name: t, needs: [real], run: probe}
