package:
  name: mapped
  tasks: [{export: t, run: probe}]
