# covers: package.configs config.name config.desc config.doc config.uses config.imports config.fragments config.tasks config.types
# run: t -c full
# run: more -c full
package:
  name: p
  configs:
  - name: base
    tasks: [{name: feeder, feeds: [t], run: probe}]
  - name: full
    desc: Everything
    doc: More about it
    uses: base
    imports: [lib/flow.yaml]
    fragments: [parts/more.yaml]
    types: [{name: Note}]
  tasks:
  - {name: t, run: probe}
