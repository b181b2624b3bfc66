fragment:
  types:
  - {name: Note, with: {text: {type: str}}}
  tasks:
  - {name: two, uses: Note, with: {text: deep}}
