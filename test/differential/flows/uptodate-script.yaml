# covers: task.uptodate
# different: dvflow also runs a task again when the text of its script has changed, through a package parameter for example.
# run: t
# run: t -D width=16
package:
  name: p
  with:
    width: {type: int, value: 8}
  tasks:
  - {name: t, run: "probe ${{ width }}"}
