# covers: task.uptodate
# run: all
# run: all
package:
  name: p
  tasks:
  - {name: once, run: probe}
  - {name: always, uptodate: false, run: probe}
  - {name: asked, uptodate: hooks.never, run: probe}
  - {name: all, needs: [once, always, asked], run: probe}
