# covers: std.TestRunner
# different: A failing verdict, a run of no tests, and an `--exclude` that matches nothing all pass in dfm, and fail in dvflow.
# run: tests
# run: none
# run: tests --exclude typo
package:
  name: p
  types:
  - {name: Result, with: {passed: {type: bool}}}
  tasks:
  - {name: bad, tags: [std.Test], run: "dfm-out item --type p.Result passed:=false"}
  - {root: tests, uses: std.TestRunner, needs: [bad]}
  - {root: none, uses: std.TestRunner}
