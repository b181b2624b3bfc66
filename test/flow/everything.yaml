# A sound flow with most keys of the language, for the property tests to damage.
package:
  name: p
  imports: [std, {name: hdlsim.vlt, as: sim, with: {trace_fmt: vcd}}]
  with:
    n: {type: int, value: 2, cli: {short: z}, values: [1, {value: 2, desc: two}]}
    views: {type: list, value: [a], append: b}
  overrides: {p.old: {run: new}, p.spare: item}
  filters:
  - {name: twice, with: [k], expr: input * $k}
  types:
  - {name: T, with: {f: {type: str, value: x}}}
  - {name: Big, uses: std.ResourceTag, with: {cores: 2}}
  configs:
  - {name: base, with: {n: 1}, extensions: [{task: leaf, with: {l: {prepend: z}}, needs: [old]}]}
  - name: default
    uses: base
    tasks: [{override: item, with: {f: y}}]
    overrides: [{task: p.old, with: p.item}]
  tasks:
  - {name: old}
  - {name: spare, iff: "${{ n > 1 }}", feeds: [leaf]}
  - {export: item, uses: T, produces: [T]}
  - name: leaf
    with: {l: {type: list}, late: "${{ inputs | length }}"}
    needs: [item]
    tags: [{Big: {memory: 2G}}]
    requires: [{std.check.Needs: {produces: {type: p.T}}}]
    consumes: [{type: T}]
    passthrough: all
    cache: {files: [a], env: [B], hash: [n]}
    timeout: 1m
    retries: 1
    matchers: [{owner: o, pattern: [{regexp: (.*), message: 1}]}]
    run: ${{ n | twice(2) }}
  - name: image
    strategy:
      select: {axes: {view: "${{ views }}"}, key: "${{ this.view }}", default: {view: a}}
    body: [{name: cell, uses: hdlsim.SimImage, with: {sim: vlt}}]
  - root: sweep
    max_failures: -1
    set: [{p.n: 2}, {uses: "*", set: [{l: [q]}]}]
    let: {k: v}
    strategy:
      matrix: {view: "${{ views }}"}
      sequences: [{path: s, "values::from_range": {start: 0, stop: 2, step: 1}}]
    body:
    - {name: "t-${{ this.view }}", uses: leaf, needs: ["image.${{ this.view }}", leaf.needs]}
    - {name: c, strategy: {chain: true}, rundir: inherit, body: [{name: x}, {name: y}]}
  - name: loop
    control: {type: while, cond: state.n < 3, max_iter: 3, state: {type: T, init: {n: 0}, feedback: state}}
    body: [{name: s, run: "${{ _iter }}"}]
  - name: pick
    control: {type: match, cases: [{when: in.f, body: [{name: s, needs: [loop]}]}, {default: true}]}
  - {name: batch, uses: std.RunTasks}
