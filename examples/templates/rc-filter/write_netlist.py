def write_netlist(path, ohms, farads):
    path.write_text(f"* low-pass filter\nR1 in out {ohms}\nC1 out 0 {farads}\n.end\n")
