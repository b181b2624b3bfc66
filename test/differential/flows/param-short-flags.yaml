# covers: param.cli
# different: dvflow has more options of its own, such as `-k`, `-n` and `-w`. A flow's flag of the same spelling gets a warning, and is set with `-D`.
# run: t -n 3
package:
  name: p
  tasks:
  - {root: t, with: {count: {type: int, cli: {short: n}}}, run: probe}
