# covers: task.elaborate
# unsupported: The function works on dfm's own graph builder. Use `strategy`. The uses of it in `std` and `hdlsim` are built in.
# run: t
package:
  name: p
  tasks:
  - {name: t, elaborate: "hooks:elaborate", run: probe}
