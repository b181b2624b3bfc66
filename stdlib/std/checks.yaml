fragment:
  name: check

  types:
  - name: Implemented
    uses: std.Check
    doc: The task must have a script, a body or a need.

  - name: Needs
    uses: std.Check
    doc: The task's needs must be as described.
    with:
      min: {type: int, value: 1, doc: The fewest needs.}
      max: {type: int, value: -1, doc: "The most needs, or -1 for any number."}
      produces: {type: map, doc: A pattern that some task upstream must declare under `produces`.}
      named: {type: list, doc: "Needs that must be there, by name or by its last parts."}
