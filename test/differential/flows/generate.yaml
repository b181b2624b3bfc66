# covers: strategy.generate generate.shell generate.run
# run: g
package:
  name: p
  tasks:
  - {name: Job, run: probe}
  - {name: g, strategy: {generate: {shell: pytask, run: hooks.generate}}}
