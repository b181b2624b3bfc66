# covers: hdlsim.vcs.SimLibUVM
# stand-ins: vlogan vcs
# run: t
package:
  name: p
  tasks:
  - {name: uvm, uses: hdlsim.vcs.SimLibUVM}
  - {name: t, needs: [uvm], run: probe}
