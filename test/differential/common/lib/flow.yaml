package:
  name: lib
  with:
    width: {type: int, value: 8}
  configs:
  - name: alt
    tasks: [{override: tool, scope: export, run: probe alt}]
  types:
  - {name: Option, with: {flag: {type: str, value: -O}}}
  tasks:
  - {export: tool, with: {bits: {type: int, value: "${{ lib.width }}"}}, run: probe lib}
  - {export: all, needs: [tool], run: probe}
