# covers: std.EvalRunner
# unsupported: It crashes in dfm 1.20 too. `std.TestRunner` runs the same cases once each.
# run: evals
package:
  name: p
  tasks:
  - {name: case, tags: [std.Eval], run: probe}
  - {root: evals, uses: std.EvalRunner, needs: [case]}
