# covers: config.with
# different: dfm refuses a map here. dvflow sets the package's parameters.
# run: t -c wide
package:
  name: p
  with:
    width: {type: int, value: 8}
  configs:
  - {name: wide, with: {width: {value: 64}}}
  tasks:
  - {name: t, run: "probe ${{ width }}"}
