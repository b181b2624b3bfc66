# covers: std.EvalRunner
# run: evals
package:
  name: p
  tasks:
  - {name: case, tags: [std.Eval], run: probe}
  - {root: evals, uses: std.EvalRunner, needs: [case]}
