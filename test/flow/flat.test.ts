import { deserialize, serialize } from "node:v8";
import { expect, test } from "vitest";
import { flatten, unflatten } from "../../src/graph/flat.js";
import { build, flow, nodesOf } from "./support.js";

const named = (nodes) => nodes?.map(({ name }) => name);

/** With each map as a list, since the order of parameters is part of a key. */
function plain(value) {
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value).filter(([, one]) => one !== undefined);
  return entries.map(([key, one]) => [key, plain(one)]);
}

function described(graph) {
  return Object.values(nodesOf(graph)).map(({ needs, parent, body, outputs, produces, ...rest }) => ({
    ...Object.fromEntries(plain(rest)),
    links: [named(needs), parent?.name, named(body), named(outputs)],
  }));
}

test("a graph comes back as it was, also where its tasks differ by little", async () => {
  const tasks = `
- {name: files, uses: std.FileSet, with: {type: text, include: "*.txt"}}
- {name: ab, run: x, cache: {hash: ["1", "'a'", "'b'"]}}
- {name: ba, run: x, cache: {hash: ["1", "'b'", "'a'"]}}
- {name: slow, run: x, timeout: 5, retries: 1, rundir: inherit, consumes: none, matchers: false}
- {name: slower, run: x, timeout: 6, retries: 1, rundir: inherit, consumes: none, matchers: false}
- {name: tagged, run: x, tags: [{std.ResourceTag: {cores: 2}}]}
- {name: endless, max_failures: -1, body: [{name: x, run: x}]}
- {name: limited, max_failures: 2, body: [{name: x, run: x}]}
- name: cells
  needs: [files]
  strategy: {matrix: {n: [1, 2]}}
  body:
  - {name: first, cache: true, run: 'echo \${{ this.n }} >out'}
  - {name: second, needs: [first], uptodate: false, run: x}
- {root: t, needs: [cells, ab, ba, slow, slower, tagged, endless, limited]}`;
  const { graph } = await build(flow(tasks), "t");
  const back = unflatten(deserialize(serialize(flatten(graph))));
  expect(described(back)).toEqual(described(graph));
  expect({ ...back, targets: named(back.targets) }).toEqual({ ...graph, targets: ["p.t"] });
});
