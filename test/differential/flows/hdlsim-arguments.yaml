# covers: hdlsim.SimArgs
# run: t
package:
  name: p
  tasks:
  - {name: args, uses: hdlsim.SimArgs, with: {args: [-Wall]}}
  - {name: t, needs: [args], run: probe}
