# covers: hdlsim.xsm.SimLibUVM
# stand-ins: xvlog xelab xsim
# run: t
package:
  name: p
  tasks:
  - {name: uvm, uses: hdlsim.xsm.SimLibUVM}
  - {name: t, needs: [uvm], run: probe}
