# covers: strategy.matrix
# run: m
package:
  name: p
  tasks:
  - {name: img-a, run: probe}
  - name: m
    strategy: {matrix: {case: [{name: one, img: a}, {name: two, img: a}]}}
    body:
    - {name: "t-${{ this.case.name }}", needs: ["img-${{ this.case.img }}"], run: probe}
