# covers: std.Publish std.PubSet
# run: t
# run: clash
package:
  name: p
  tasks:
  - {name: rtl, uses: std.FileSet, with: {type: sv, include: [rtl/top.sv, rtl/inc/width.svh]}}
  - {name: placed, uses: std.PubSet, needs: [rtl], with: {dest: src, strip: 1}}
  - {name: out, uses: std.Publish, needs: [placed], with: {dest: release}}
  - {name: t, needs: [out], run: "probe $(cd ../out/latest && find . -type f ! -name '*.lock' | sort)"}
  - {name: a, uses: std.CreateFile, with: {filename: x, content: a}}
  - {name: b, uses: std.CreateFile, with: {filename: x, content: b}}
  - {name: clash, uses: std.Publish, needs: [a, b]}
