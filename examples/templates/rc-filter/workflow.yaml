name: rc-filter
doc: >-
  Sweeps a low-pass filter over its resistor and capacitor. A generator writes each netlist, a command stands in
  for the circuit simulator, a parser reads its log, and the last task picks the filter nearest to a target.

template_components:
  command_files:
  - {label: netlist, name: {name: filter.cir}}
  - {label: sim_log, name: {name: sim.log}}

  environments:
  - name: sim_env
    executables:
    - label: simulator
      instances:
      - command: awk '/^R/ {r = $4} /^C/ {c = $4} END {printf "corner %.1f Hz\n", 1 / (6.283185307 * r * c)}'
        num_cores: 1
        parallel_mode: null

  task_schemas:
  - objective: simulate
    inputs:
    - parameter: ohms
    - parameter: farads
    outputs:
    - parameter: corner
    actions:
    - environments:
      - {scope: {type: any}, environment: python_env}
      - {scope: {type: main}, environment: sim_env}
      input_file_generators:
      - input_file: netlist
        from_inputs: [ohms, farads]
        script: <<script:write_netlist.py>>
      commands:
      - command: <<executable:simulator>> <<file:netlist>>
        stdout: sim.log
      output_file_parsers:
        corner:
          from_files: [sim_log]
          inputs: [ohms, farads]
          script: <<script:read_corner.py>>

  - objective: choose
    inputs:
    - parameter: corner
      group: filters
    - parameter: target
      default_value: 1000
    outputs:
    - parameter: best
    actions:
    - script: <<script:nearest.py>>
      script_exe: python_script
      script_data_in: json
      script_data_out: direct
      environments:
      - {scope: {type: any}, environment: python_env}

tasks:
- schema: simulate
  sequences:
  - path: inputs.ohms
    values::from_range: {start: 1000, stop: 4000, step: 1000}
    nesting_order: 0
  - path: inputs.farads
    values: [4.7e-8, 1.0e-7]
    nesting_order: 1
  groups:
  - name: filters
- schema: choose
  inputs:
    target: <<var:target[default=1000]>>
