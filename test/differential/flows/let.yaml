# covers: task.let
# run: c
# run: alone
package:
  name: p
  tasks:
  - {name: Job, with: {mode: {type: str, value: "${{ resolve('plain') }}"}}, run: probe}
  - {name: alone, uses: Job}
  - name: c
    let: {mode: bound}
    body: [{name: job, uses: Job}]
