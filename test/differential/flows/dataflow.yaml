# covers: task.consumes task.passthrough task.produces task.feeds
# run: last
package:
  name: p
  tasks:
  - {name: a, run: "dfm-out fileset --filetype a a.txt", produces: [{type: std.FileSet, filetype: a}]}
  - {name: b, run: "dfm-out fileset --filetype b b.txt", feeds: [pick]}
  - {name: pick, needs: [a], consumes: [{type: std.FileSet, filetype: a}], passthrough: unused, run: probe}
  - {name: relay, needs: [pick], consumes: none, passthrough: all, run: probe}
  - {name: last, needs: [relay], consumes: all, passthrough: none, run: probe}
