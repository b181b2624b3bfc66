# covers: param.cli param.values
# run: t --build dbg -r 3
# run: t -D t.build=fast
package:
  name: p
  tasks:
  - root: t
    with:
      build: {type: str, value: opt, cli: true, values: [opt, {value: dbg, desc: Debug}]}
      count: {type: int, value: 1, cli: {short: r}}
    run: probe
