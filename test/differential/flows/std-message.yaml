# covers: std.Message
# different: dvflow hands its inputs on, where dfm drops them.
# run: t
package:
  name: p
  tasks:
  - {name: file, uses: std.CreateFile, with: {filename: a.txt}}
  - {name: say, uses: std.Message, needs: [file], with: {msg: hello}}
  - {name: t, needs: [say], run: probe}
