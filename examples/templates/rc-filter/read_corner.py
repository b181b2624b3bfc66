def read_corner(sim_log, ohms, farads):
    return {"hertz": float(sim_log.read_text().split()[1]), "ohms": ohms, "farads": farads}
