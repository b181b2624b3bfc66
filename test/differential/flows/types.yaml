# covers: package.types type.name type.uses type.doc type.with type.tags
# run: t
package:
  name: p
  types:
  - {name: Base, doc: A base, tags: [std.Stable], with: {a: {type: int, value: 1}}}
  - {name: Note, uses: Base, with: {b: {type: str}}}
  tasks:
  - {name: note, uses: Note, with: {b: text}}
  - {name: t, needs: [note], run: probe}
