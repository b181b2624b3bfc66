fragment:
  tasks: [{name: more, run: probe}]
