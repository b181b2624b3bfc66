# covers: hdlsim.SimImage hdlsim.SimRun hdlsim.SimLib hdlsim.SimLibUVM
# different: They do nothing in dfm, and pass. dvflow runs the simulator that `sim` names, and refuses them without one.
# run: image
# run: sim
# run: library
# run: uvm
package:
  name: p
  tasks:
  - {name: image, uses: hdlsim.SimImage}
  - {name: sim, uses: hdlsim.SimRun}
  - {name: library, uses: hdlsim.SimLib}
  - {name: uvm, uses: hdlsim.SimLibUVM}
