# covers: hdlsim.vlt.SimLibUVM
# run: t
package:
  name: p
  tasks:
  - {name: uvm, uses: hdlsim.vlt.SimLibUVM}
  - {name: t, needs: [uvm], run: probe}
