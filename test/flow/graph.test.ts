import { describe, expect, test } from "vitest";
import { build, error, flow } from "./support.js";

const names = (nodes) => nodes.map((node) => node.name);

describe("compounds", () => {
  test("add to and replace the body that they inherit", async () => {
    const { nodes, needs, script } = await build(
      flow(`
- name: Base
  body:
  - {name: a, run: a}
  - {name: b, needs: [a], run: b}
- name: c
  uses: Base
  body:
  - {name: a, run: mine}
  - {name: last, needs: [b]}`),
      "c",
    );
    expect(names(nodes["p.c"].body)).toEqual(["p.c.a", "p.c.b", "p.c.last"]);
    expect(names(nodes["p.c"].outputs)).toEqual(["p.c.last"]);
    expect(nodes["p.c"].body.map((node) => node.entry)).toEqual([true, false, false]);
    expect([needs("p.c.b"), script("p.c.a")]).toEqual([["p.c.a"], "mine"]);
  });

  test("do not capture the needs of a base that is defined outside", async () => {
    const { needs } = await build(
      flow(`
- {name: lib}
- {name: Tool, needs: [lib]}
- name: c
  body:
  - {name: lib, needs: [lib]}
  - {name: t, uses: Tool}
  - {name: n, body: [{name: deep, needs: [lib]}]}`),
      "c",
    );
    expect([needs("p.c.t"), needs("p.c.lib"), needs("p.c.n.deep")]).toEqual([["p.lib"], ["p.lib"], ["p.c.lib"]]);
  });

  test("chain past a disabled task, and feed siblings", async () => {
    const { needs } = await build(
      flow(`
- {name: c, strategy: {chain: true}, body: [{name: a}, {name: b, iff: false}, {name: d}]}
- {name: f, body: [{name: x}, {name: y, feeds: [x]}]}`),
      "c f",
    );
    expect([needs("p.c.d"), needs("p.f.x")]).toEqual([["p.c.a"], ["p.f.y"]]);
  });

  test("hand their timeout, retries, cache and matchers to tasks without their own", async () => {
    const { nodes, bound } = await build(
      flow(`
- name: c
  timeout: 1h30m
  retries: 2
  cache: true
  matchers: false
  body:
  - {name: a, run: a}
  - {name: b, run: b, timeout: 5, cache: false}`),
      "c",
    );
    expect(nodes["p.c.a"]).toMatchObject({ timeout: 5400, retries: 2, matchers: false });
    expect([bound("p.c.a").cache.mode, bound("p.c.b").cache.mode, nodes["p.c.b"].timeout]).toEqual([
      "declared",
      "off",
      5,
    ]);
  });

  test("share a directory as rundir says", async () => {
    const { folder, nodes } = await build(
      flow(`
- {name: Base, body: [{name: s, run: s}]}
- {name: own, rundir: inherit, body: [{name: s, run: s}]}
- {name: c, body: [{name: used, uses: Base, rundir: inherit}]}`),
      "own c",
    );
    expect([folder("p.own"), folder("p.own.s"), folder("p.c.used.s")]).toEqual(["", "p.own.s", "p.c"]);
    expect(nodes["p.c.used.s"].sharesDir).toBe(true);
  });

  test("start in definition order, whatever the order of building", async () => {
    const { nodes } = await build(
      flow("- {name: a, body: [{name: x}, {name: y}]}\n- {name: b}\n- {name: t, needs: [b, a]}"),
      "t",
    );
    expect(names(Object.values(nodes).sort((x, y) => x.order - y.order))).toEqual([
      "p.a",
      "p.a.x",
      "p.a.y",
      "p.b",
      "p.t",
    ]);
  });
});

describe("matrices", () => {
  const suite = flow(`
- {name: img-rtl}
- {name: img-tlm}
- {name: Run-short, run: short}
- {name: Run-long, run: long}
- name: Suite
  with:
    views: {type: list, value: [rtl, tlm]}
    tops: {rtl: tb_rtl, tlm: tb_tlm}
  strategy:
    matrix:
      view: \${{ views }}
      case: [{name: a, kind: short}, {name: b, kind: long}]
  body:
  - name: t-\${{ this.case.name }}
    uses: Run-\${{ matrix.case.kind }}
    needs: ["img-\${{ this.view }}"]
    with: {top: {type: str, value: "\${{ tops[this.view] }}"}}
- {name: quick, uses: Suite, with: {views: [tlm]}}`);

  test("range over maps, with computed names, bases and needs", async () => {
    const { nodes, needs, params, script, folder } = await build(suite, "Suite");
    expect(names(nodes["p.Suite"].body)).toEqual(["a_0_0", "b_0_1", "a_1_0", "b_1_1"].map((end) => `p.Suite.t-${end}`));
    const name = "p.Suite.t-b_1_1";
    expect([needs(name), params(name).top, script(name), folder(name)]).toEqual([
      ["p.img-tlm"],
      "tb_tlm",
      "long",
      name,
    ]);
    expect(nodes[name].cell).toEqual({ view: "tlm", case: { name: "b", kind: "long" } });
  });

  test("are inherited, with the values of the task that uses them", async () => {
    expect((await build(suite, "quick")).names).toEqual(["p.img-tlm", "p.quick", "p.quick.t-a_0_0", "p.quick.t-b_0_1"]);
  });

  test("nest, and keep identities as they grow", async () => {
    const text = (values) =>
      flow(`
- name: m
  strategy: {matrix: {a: ${values}}}
  body:
  - name: n
    strategy: {matrix: {b: ["\${{ matrix.a * 2 }}"]}}
    body: [{name: t, run: "\${{ matrix.a }} \${{ matrix.b + 1 }}"}]`);
    const [small, large] = [await build(text("[5]"), "m"), await build(text("[1, 5, 5]"), "m")];
    expect(large.script("p.m.n_1.t_0")).toBe("5 11");
    expect(large.nodes["p.m.n_1.t_0"].identity).toBe(small.nodes["p.m.n_0.t_0"].identity);
    expect(new Set(Object.values(large.nodes).map((node) => node.identity)).size).toBe(large.names.length);
  });

  test("multiply with sequences, which vary together at one nesting order", async () => {
    const text = (order) =>
      flow(
        `
- name: m
  strategy:
    matrix: {v: [x]}
    sequences:
    - {path: a, ${order} "values::from_range": {start: 0, stop: "\${{ n }}", step: 1}}
    - {path: b, ${order} values: [7, 8]}
  body: [{name: t, run: "\${{ matrix.v }}\${{ matrix.a }}\${{ matrix.b }}"}]`,
        "with: {n: 2}",
      );
    const scripts = async (order) => (await build(text(order), "m")).nodes["p.m"].body.map((node) => node.action.text);
    expect(await scripts("")).toEqual(["x07", "x08", "x17", "x18"]);
    expect(await scripts("nesting_order: 1,")).toEqual(["x07", "x18"]);
  });

  test("say when they run nothing, and report a mistake once", async () => {
    const text = (values) =>
      flow(`- {name: m, strategy: {matrix: {v: ${values}}}, body: [{name: t, run: "\${{ matrix.w }}"}]}`);
    expect((await build(text("[]"), "m")).warnings).toEqual([
      expect.stringMatching(/has no values, so 'm' runs nothing/),
    ]);
    expect(await error(text("[1, 2, 3]"), "m")).toMatch(/'w'/);
    expect(await error(flow("- {name: m, strategy: {matrix: {v: [1]}}, run: x}"), "m")).toMatch(
      /has a strategy and no 'body'/,
    );
  });
});

describe("variants", () => {
  const text = (choice = "") =>
    flow(`
- {name: rtl}
- name: img
  needs: [rtl]
  with: {build: {type: str, value: opt, cli: true}}
  strategy:
    select:
      axes: {view: [tlm, gate], build: [opt, dbg]}
      ${choice}
  body:
  - {name: cell, with: {build: "\${{ this.build }}"}, run: "\${{ this.view }} \${{ build }}"}
- {name: one, needs: [img]}
- {name: two, needs: [img.tlm.opt, img.gate.dbg]}`);
  const byFlag = text(`default: {build: "\${{ build }}"}`);

  test("are built on demand, once, at the top level", async () => {
    const { names: all, nodes, script, folder, needs } = await build(text(), "one two");
    expect(all).toEqual(["p.img.gate.dbg", "p.img.tlm.opt", "p.one", "p.rtl", "p.two"]);
    expect(nodes["p.one"].needs[0]).toBe(nodes["p.two"].needs[0]);
    const name = "p.img.gate.dbg";
    expect([script(name), folder(name), needs(name), nodes[name].parent]).toEqual([
      "gate dbg",
      name,
      ["p.rtl"],
      undefined,
    ]);
  });

  test("have a default that parameters, flags and a partial name can move", async () => {
    expect(names((await build(byFlag, "img --build dbg")).graph.targets)).toEqual(["p.img.tlm.dbg"]);
    expect(names((await build(byFlag, "img.gate", { defines: ["build=dbg"] })).graph.targets)).toEqual([
      "p.img.gate.dbg",
    ]);
    expect(await error(byFlag, "img --build dbgg")).toMatch(/takes opt or dbg, not 'dbgg'/);
  });

  test("keep their own values under a -D for all", async () => {
    expect((await build(byFlag, "two", { defines: ["build=dbg"] })).script("p.img.tlm.opt")).toBe("tlm opt");
  });

  test("may all be the default, or none", async () => {
    expect((await build(text("default: all"), "img")).names).toHaveLength(6);
    expect(await error(text("default: none"), "one")).toMatch(/has no default variant. Name one of img.tlm.opt/);
  });

  test("may be named by a pattern, and are needed only by their whole name", async () => {
    expect(await error(text().replace("img.gate.dbg", "img.gate"), "two")).toMatch(/not a whole variant's name/);
    const keyed = text(`key: "\${{ this.build }}-\${{ this.view }}"`).replace(
      "img.tlm.opt, img.gate.dbg",
      "img.dbg-gate",
    );
    expect((await build(keyed, "two")).script("p.img.dbg-gate")).toBe("gate dbg");
  });

  test("of several tasks are compounds", async () => {
    const several = text().replace("  - {name: cell,", "  - {name: pre}\n    - {name: cell, needs: [pre],");
    expect((await build(several, "one")).needs("p.img.tlm.opt.cell")).toEqual(["p.img.tlm.opt.pre"]);
  });
});

describe("directories", () => {
  test("are distinct and within the run directory for any names", async () => {
    const odd = ["a:b", "a_b", "a/b", "../..", "x".repeat(300), `${"x".repeat(300)}y`, "é".repeat(150), "tab\\there"];
    const text = flow(odd.map((name) => `- {name: "${name}", run: x}`).join("\n")).replace("name: p", "name: .dvflow");
    const all = await build(text, odd.join(" ").replace("\\t", "\t"));
    const folders = all.names.map(all.folder);
    expect(new Set(folders).size).toBe(odd.length);
    for (const folder of folders) expect(folder).toMatch(/^[^./][^/\t]*$/);
    expect(Math.max(...folders.map((folder) => Buffer.byteLength(folder)))).toBeLessThanOrEqual(200);
    expect((await build(text, "a:b")).folder(".dvflow.a:b")).toBe(all.folder(".dvflow.a:b"));
  });
});

describe("task keys", () => {
  const leaf = async (keys, files = {}) => {
    const built = await build(
      { "flow.yaml": flow(`- {name: t, run: x, ${keys}}`, "with: {n: 3}\ntypes: [{name: T}]"), ...files },
      "t",
    );
    return { ...built.nodes["p.t"], ...built.bound("p.t") };
  };

  test("take expressions and short forms", async () => {
    expect(await leaf(`timeout: "\${{ n }}m", retries: "\${{ n }}", consumes: [T, {k: "\${{ n }}"}]`)).toMatchObject({
      timeout: 180,
      retries: 3,
      consumes: [{ type: "p.T" }, { k: 3 }],
    });
    expect((await leaf("cache: {files: '*.c', env: [CC], hash: [n + 1], auto: true}")).cache).toEqual({
      mode: "auto",
      dir: expect.stringContaining("dvflow-test-"),
      files: ["*.c"],
      env: ["CC"],
      hash: { "n + 1": 4 },
    });
  });

  test("read problem matchers from files, and check them before the run", async () => {
    const matcher = { owner: "x", pattern: [{ regexp: "^E (.*)", message: 1 }] };
    expect(
      (await leaf("matchers: [m.json]", { "m.json": JSON.stringify({ problemMatcher: [matcher] }) })).matchers,
    ).toEqual([matcher]);
    await expect(leaf("matchers: [{owner: x, pattern: [{regexp: '('}]}]")).rejects.toThrow(/problem matcher 'x'/);
    await expect(leaf("timeout: soon")).rejects.toThrow(/'timeout' must be seconds/);
  });

  test("give tags their inherited fields", async () => {
    const text = flow(
      "- {name: t, tags: [{Big: {memory: 8G}}]}",
      "types: [{name: Big, uses: std.ResourceTag, with: {cores: 4}}]",
    );
    expect((await build(text, "t")).nodes["p.t"].tags).toMatchObject([
      { type: "std.ResourceTag", cores: 4, memory: "8G" },
    ]);
  });

  test("refuse an elaborator written in Python, only where it is used", async () => {
    const text = flow("- {name: a}\n- {name: b, elaborate: 'mod:fn'}");
    expect((await build(text, "a")).names).toEqual(["p.a"]);
    expect(await error(text, "b")).toMatch(/^flow.yaml:5:\d+: 'elaborate: mod:fn' is not supported/);
  });
});

describe("requirements", () => {
  const text = (needs, own = "") =>
    flow(
      `
- {name: image, run: x, produces: [{type: Fast, build: opt, doc: "\${{ unknown }}"}]}
- {name: via, needs: [image]}
- {name: sink, needs: [image], run: x}
- name: Run
  abstract: true
  requires: [{std.check.Needs: {produces: {type: p.Image, build: opt}, max: 1}}]
- {name: t, uses: Run, needs: ${needs}, ${own}}`,
      "types: [{name: Image}, {name: Fast, uses: Image}]",
    );

  test("are met through tasks that hand items on, by derived types too", async () => {
    expect((await build(text("[via]"), "t")).warnings).toEqual([]);
    expect(await error(text("[sink]"), "t")).toMatch(/must need a task that produces .*p\.Image/);
    expect(await error(text("[]"), "t")).toMatch(/must need at least 1 task/);
    expect(await error(text("[via, sink]"), "t")).toMatch(/may need at most 1/);
  });

  test("see --needs, and can be relaxed by a derived task", async () => {
    expect((await build(text("[]"), "t --needs image")).warnings).toEqual([]);
    expect((await build(text("[]", "requires: [{std.check.Needs: {severity: warning}}]"), "t")).warnings).toHaveLength(
      1,
    );
    expect((await build(text("[]", "requires: [{std.check.Needs: {severity: off}}]"), "t")).warnings).toEqual([]);
  });
});

describe("the generic simulator tasks", () => {
  const text = (keys) =>
    flow(`- {name: Mid, uses: hdlsim.SimImage, with: {top: [tb]}}\n- {name: t, uses: Mid, ${keys}}`);
  const chosen = async (keys, more) => (await build(text(keys), "t", more)).script("p.t");

  test("choose by the task's parameter, or by the package's", async () => {
    const { script, params } = await build(text("with: {sim: vlt}"), "t");
    expect([script("p.t"), params("p.t").top]).toEqual(["hdlsim.vlt.SimImage", ["tb"]]);
    expect(await chosen("", { defines: ["hdlsim.sim=ivl"] })).toBe("hdlsim.ivl.SimImage");
    expect(await chosen("", { defines: ["hdl.sim.sim=ivl"] })).toBe("hdlsim.ivl.SimImage");
  });

  test("choose for each combination of a matrix", async () => {
    const sweep = flow(`
- name: m
  strategy: {matrix: {sim: [vlt, ivl]}}
  set: [{hdlsim.sim: "\${{ matrix.sim }}"}]
  body: [{name: t, uses: hdl.sim.SimRun}]`);
    const { nodes } = await build(sweep, "m");
    expect(nodes["p.m"].body.map((node) => node.action.text)).toEqual(["hdlsim.vlt.SimRun", "hdlsim.ivl.SimRun"]);
  });

  test("leave the choice out of an argument set", async () => {
    const { bound } = await build(flow("- {name: t, uses: hdlsim.SimElabArgsDbg, with: {sim: vlt}}"), "t");
    expect(bound("p.t").action).toEqual({ kind: "item", type: "hdlsim.SimElabArgs" });
    expect(bound("p.t").params).not.toHaveProperty("sim");
  });

  test("say what to do when there is no such simulator", async () => {
    expect(await error(text(""), "t")).toMatch(/^flow.yaml:5:\d+: .* chooses no simulator.*-D hdlsim.sim=/);
    expect(await error(text("with: {sim: vtl}"), "t")).toMatch(/^flow.yaml:5:\d+: .* there is no simulator 'vtl'/);
    expect(await error(flow("- {name: t, uses: hdlsim.SimLibUVM, with: {sim: ivl}}"), "t")).toMatch(
      /'ivl' does not have/,
    );
  });
});
