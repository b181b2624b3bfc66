# covers: std.TestRunner std.TestSuite
# run: tests --tests sanity. --exclude csr
# run: tests -t soak,csr --views rtl
# run: tests --tests rest
# run: tests --views gate
package:
  name: p
  tasks:
  - {name: rtl, run: probe}
  - {name: tlm, run: probe}
  - {name: reset, needs: [tlm], tags: [{std.Test: {view: tlm}}], run: probe}
  - {name: registers, needs: [rtl], tags: [{std.Test: {name: csr, view: rtl}}], run: probe}
  - {name: soak, needs: [tlm], tags: [{std.Test: {view: tlm}}], run: probe}
  - {name: sanity, uses: std.TestSuite, needs: [reset, registers]}
  - {root: tests, uses: std.TestRunner, needs: [sanity, soak]}
