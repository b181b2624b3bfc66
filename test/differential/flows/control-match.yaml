# covers: control.cases case.when case.default case.body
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
