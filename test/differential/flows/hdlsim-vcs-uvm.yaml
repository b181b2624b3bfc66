# covers: hdlsim.vcs.SimLibUVM
# stand-ins: vlogan vcs
# different: dvflow adds the vendor's UVM include directory only if it exists, and its `SimElabArgs` item has a `trace_fmt`.
# run: t
package:
  name: p
  tasks:
  - {name: uvm, uses: hdlsim.vcs.SimLibUVM}
  - {name: t, needs: [uvm], run: probe}
