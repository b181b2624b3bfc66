# covers: strategy.chain
# different: dfm runs none of the body. dvflow runs it, each task needing the one before.
# run: c
package:
  name: p
  tasks:
  - name: c
    strategy: {chain: true}
    body:
    - {name: a, run: "probe; dfm-out fileset a.txt"}
    - {name: b, run: probe}
