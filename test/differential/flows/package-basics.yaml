# covers: package.name package.desc package.doc package.type package.tags package.tasks package.with
# covers: task.name task.run task.shell task.desc task.doc task.examples task.tags task.needs
# run: b
# run: b -D width=16 --clean
# covers: example.title example.code example.caption example.lang
package:
  name: p
  desc: A package
  doc: More about it
  type: []
  tags: [std.Stable]
  with:
    width: {type: int, value: 8}
  tasks:
  - {name: a, shell: bash, run: probe, desc: First, doc: More, tags: [{std.Experimental: {reason: new}}]}
  - name: b
    needs: [a]
    examples: [{title: Wide, code: run b -D width=16, caption: Twice the bits, lang: bash}]
    run: probe ${{ width }}
