# covers: param.path-append param.path-prepend
# different: dfm refuses them on a string. dvflow joins with `:`.
# run: t
package:
  name: p
  tasks:
  - {name: Base, with: {dirs: {type: str, value: b}}, run: probe}
  - {name: t, uses: Base, with: {dirs: {path-append: c, path-prepend: a}}}
