# covers: package.fragments fragment.name fragment.tasks fragment.imports fragment.fragments fragment.types fragment.configs
# run: one.t
# run: added -c one.extra
package:
  name: p
  fragments: [parts/one.yaml]
