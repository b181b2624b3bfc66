fragment:
  filters:
  - {name: size, expr: input | length}
