# covers: control.cases case.when case.default case.body
# different: dfm ignores `control` and runs `body` once. dvflow branches and loops.
# run: c
package:
  name: p
  tasks:
  - name: c
    control:
      type: match
      cases:
      - {when: "${{ 1 > 2 }}", body: [{name: a, run: probe}]}
      - {default: true, body: [{name: b, run: probe}]}
