# covers: std.EvalInfo
# run: info
package:
  name: p
  tasks:
  - {name: case, tags: [std.Eval], run: probe}
  - {root: evals, uses: std.TestRunner, needs: [case]}
  - {root: info, uses: std.EvalInfo}
