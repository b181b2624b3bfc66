# covers: task.set
# run: c
# run: alone
package:
  name: p
  with:
    mode: {type: str, value: plain}
  tasks:
  - {name: Job, with: {how: {type: str, value: "${{ p.mode }}"}}, run: probe}
  - {name: alone, uses: Job}
  - name: c
    set: [{p.mode: bound}]
    body: [{name: job, uses: Job}]
