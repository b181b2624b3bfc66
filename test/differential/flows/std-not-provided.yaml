# covers: std.NotProvided
# run: lint
package:
  name: p
  tasks:
  - {root: lint, uses: std.NotProvided}
