name: corners
doc: >-
  Works out a gate's delay at each voltage and temperature, with commands alone. Rules add a margin at the hot
  corner, and a group gathers the delays.

template_components:
  command_files:
  - {label: table, name: {name: delays.csv}}

  task_schemas:
  - objective: time_gate
    inputs:
    - parameter: volts
    - parameter: celsius
    outputs:
    - parameter: picoseconds
    actions:
    - rules:
      - {path: inputs.celsius, condition: {value.less_than: 100}}
      commands:
      - command: awk 'BEGIN {print int((300 + <<parameter:celsius>>) / <<parameter:volts>>)}'
        stdout: <<int(parameter:picoseconds)>>
    - rules:
      - {path: inputs.celsius, condition: {value.greater_than_or_equal_to: 100}}
      commands:
      - command: awk 'BEGIN {print int(1.1 * (300 + <<parameter:celsius>>) / <<parameter:volts>>)}'
        stdout: <<int(parameter:picoseconds)>>

  - objective: tabulate
    inputs:
    - parameter: picoseconds
      group: corners
    outputs:
    - parameter: total
    actions:
    - commands:
      - command: echo <<join[delim=","](parameter:picoseconds)>> >delays.csv
      - command: echo <<sum(parameter:picoseconds)>>
        stdout: <<int(parameter:total)>>
      save_files: [table]

tasks:
- schema: time_gate
  sequences:
  - path: inputs.volts
    values::from_linear_space: {start: 0.75, stop: 1.25, num: 3}
    nesting_order: 0
  - path: inputs.celsius
    values: [-40, 125]
    nesting_order: 1
  groups:
  - name: corners
- schema: tabulate
