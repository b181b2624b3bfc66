# covers: strategy.chain
# run: c
package:
  name: p
  tasks:
  - name: c
    strategy: {chain: true}
    body:
    - {name: a, run: "probe; dfm-out fileset a.txt"}
    - {name: b, run: probe}
