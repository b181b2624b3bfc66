# covers: task.uses task.with task.abstract param.type param.value param.doc param.desc
# run: derived
# run: Base
package:
  name: p
  tasks:
  - name: Base
    abstract: true
    with:
      word: {type: str, value: base, doc: A word, desc: Short}
      count: {type: int, value: 2}
      fast: {type: bool}
    run: probe ${{ word }}
  - {name: derived, uses: Base, with: {word: derived}}
