# covers: strategy.select select.axes select.key select.default
# run: named
# run: bare
package:
  name: p
  tasks:
  - name: img
    strategy:
      select:
        axes: {view: [rtl, tlm], build: [opt, dbg]}
        key: "${{ this.view }}-${{ this.build }}"
        default: {view: tlm, build: opt}
      body:
      - {name: make, with: {what: {type: str, value: "${{ this.view }} ${{ this.build }}"}}, run: probe}
  - {name: named, needs: [img.rtl-dbg], run: probe}
  - {name: bare, needs: [img], run: probe}
