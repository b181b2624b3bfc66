# covers: config.with
# run: t -c wide
package:
  name: p
  with:
    width: {type: int, value: 8}
  configs:
  - {name: wide, with: {width: {value: 64}}}
  tasks:
  - {name: t, run: "probe ${{ width }}"}
