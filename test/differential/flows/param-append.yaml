# covers: param.append param.prepend
# run: t
package:
  name: p
  tasks:
  - {name: Base, with: {args: {type: list, value: [b]}}, run: probe}
  - {name: t, uses: Base, with: {args: {append: [c], prepend: [a]}}}
