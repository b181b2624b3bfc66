# covers: hdlsim.xsm.SimLibUVM
# stand-ins: xvlog xelab xsim
# different: dvflow adds the vendor's UVM include directory only if it exists, and its `SimElabArgs` item has a `trace_fmt`.
# run: t
package:
  name: p
  tasks:
  - {name: uvm, uses: hdlsim.xsm.SimLibUVM}
  - {name: t, needs: [uvm], run: probe}
