# covers: control.count control.until control.max_iter control.state state.init state.feedback state.type
# different: dfm ignores `control` and runs `body` once. dvflow branches and loops.
# run: thrice
# run: loop
package:
  name: p
  types:
  - {name: State, with: {n: {type: int}}}
  tasks:
  - name: thrice
    control: {type: repeat, count: 3}
    body: [{name: t, run: probe}]
  - name: loop
    control:
      type: do-while
      until: "${{ _iter >= 1 }}"
      max_iter: 5
      state: {type: State, init: {n: 0}, feedback: "${{ state }}"}
    body: [{name: t, run: probe}]
