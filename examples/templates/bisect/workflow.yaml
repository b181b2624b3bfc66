name: bisect
doc: >-
  Finds the shortest clock period that a path meets, in picoseconds, by halving a window until it is narrow enough.

template_components:
  task_schemas:
  - objective: halve
    inputs:
    - parameter: delay
    - parameter: window
    outputs:
    - parameter: window
    - parameter: width
    actions:
    - script: <<script:halve.py>>
      script_exe: python_script
      script_data_in: direct
      script_data_out: direct
      environments:
      - {scope: {type: any}, environment: python_env}

loops:
- name: search
  tasks: [0]
  num_iterations: 5
  termination:
    path: outputs.width
    condition: {value.less_than: 100}

tasks:
- schema: halve
  inputs:
    delay: <<var:delay[default=730]>>
    window: {fails: 500, meets: 1000}
