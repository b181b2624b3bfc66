# covers: std.FileSet std.CreateFile std.SetFileType std.Null
# run: t
# run: missing
package:
  name: p
  tasks:
  - name: rtl
    uses: std.FileSet
    with: {type: sv, base: rtl, include: [top.sv, "*.v", "*.c"], exclude: ["*.c"], incdirs: [inc], defines: A B=1}
  - {name: made, uses: std.CreateFile, with: {type: text, filename: a/b.txt, content: hello, incdir: true}}
  - {name: retyped, uses: std.SetFileType, needs: [rtl], with: {filetype: other}}
  - {name: relay, uses: std.Null, needs: [made]}
  - {name: t, needs: [retyped, relay, rtl], run: probe}
  - {name: missing, uses: std.FileSet, with: {include: "*.vhd"}}
