# covers: complex-type.list complex-type.map list-type.item map-type.key map-type.val
# run: t
package:
  name: p
  tasks:
  - name: t
    with:
      names: {type: {list: {item: str}}, value: [a, b]}
      table: {type: {map: {key: str, val: str}}, value: {k: v}}
    run: probe
