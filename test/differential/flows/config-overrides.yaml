# covers: config.overrides override.task override.override override.with
# run: t -c stubs
package:
  name: p
  configs:
  - name: stubs
    overrides: [{task: p.a, with: p.stub}, {override: p.b, with: std.Null}]
  tasks:
  - {name: a, run: probe a}
  - {name: b, run: probe b}
  - {name: stub, run: probe stub}
  - {name: t, needs: [a, b], run: probe}
