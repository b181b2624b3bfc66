# covers: std.TestInfo
# run: t
package:
  name: p
  tasks:
  - {name: image, produces: [{type: std.FileSet, filetype: simDir}], run: probe}
  - {name: reset, needs: [image], tags: [std.Test], run: probe}
  - name: uart
    strategy: {matrix: {view: [rtl, tlm], case: [{name: fifo}, {name: baud}]}}
    body: [{name: sim, needs: [image], run: probe}]
  - {name: sanity, uses: std.TestSuite, needs: [reset, uart]}
  - {root: tests, uses: std.TestRunner, needs: [sanity, uart, image]}
  - {root: info, uses: std.TestInfo, with: {exclude: [baud], requires: filetype=simDir}}
  - {name: t, needs: [info], run: "probe $(python3 -m json.tool --sort-keys --compact ../p.info/tests-info.json)"}
