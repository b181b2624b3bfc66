# covers: task.strategy strategy.matrix strategy.body
# run: m
package:
  name: p
  tasks:
  - name: m
    strategy:
      matrix: {a: [1, 2], b: [x, z]}
      body:
      - {name: t, with: {word: {type: str, value: "${{ matrix.a }}${{ this.b }}"}}, run: probe}
