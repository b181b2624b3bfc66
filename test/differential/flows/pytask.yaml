# covers: task.pytask
# run: t
package:
  name: p
  types:
  - {name: Note, with: {text: {type: str}}}
  tasks:
  - {name: old, pytask: hooks.emit}
  - {name: new, shell: pytask, run: hooks.emit}
  - {name: t, needs: [old, new], run: probe}
