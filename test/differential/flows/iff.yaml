# covers: task.iff
# different: A disabled task is in dfm's report, as one that did nothing, and is not in dvflow's.
# run: t
package:
  name: p
  with:
    debug: {type: bool, value: false}
  tasks:
  - {name: never, iff: false, run: probe}
  - {name: debugging, iff: "${{ debug }}", run: probe}
  - {name: release, iff: "${{ !debug }}", run: probe}
  - {name: t, needs: [never, debugging, release], run: probe}
