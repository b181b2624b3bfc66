# covers: package.filters fragment.filters filter.name filter.root filter.export filter.local filter.scope filter.with
# covers: filter.desc filter.doc filter.expr filter.run filter.shell
# different: dfm loads filters but cannot call one. dvflow calls them.
# run: t
package:
  name: p
  fragments: [parts/filters.yaml]
  with:
    xs: {type: list, value: [3, 1, 2]}
  filters:
  - {export: above, desc: Large ones, doc: More, with: {least: {type: int}}, expr: "input[] | select(input > $arg0)"}
  - {local: backwards, expr: input | reverse}
  - {root: sorted, expr: input | sort}
  - {name: same, scope: export, shell: bash, run: cat}
  tasks:
  - {name: t, run: "probe '${{ xs | above(1) | sorted | backwards | same }}' ${{ xs | size }}"}
