# covers: hdlsim.mti.SimLibUVM
# stand-ins: vlib vlog vopt vsim vmap
# run: t
package:
  name: p
  tasks:
  - {name: uvm, uses: hdlsim.mti.SimLibUVM}
  - {name: t, needs: [uvm], run: probe}
