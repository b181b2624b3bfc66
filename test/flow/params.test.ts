import { describe, expect, test } from "vitest";
import { build, error, errors, flow } from "./support.js";

async function paramsOf(block, more, top = "") {
  return (await build(flow(`- name: t\n  with: ${block}`, top), "t", more)).params("p.t");
}

describe("values", () => {
  test("are converted to their declared type, and text stays as it was written", async () => {
    expect(
      await paramsOf(`{a: {type: str, value: 1.10}, b: {type: str, value: off}, c: {type: int, value: "0x10"},
    d: {type: bool, value: "\${{ 'no' }}"}, e: {type: list, value: 3}, f: {type: str, value: "\${{ [1, 'x'] }}"},
    g: {type: int, value: 18446744073709551615}, h: {type: str, value: 2024-01-02}}`),
    ).toEqual({
      a: "1.10",
      b: "off",
      c: 16,
      d: false,
      e: [3],
      f: '[1, "x"]',
      g: "18446744073709551615",
      h: "2024-01-02",
    });
  });

  test("of the wrong type are all reported", async () => {
    expect(
      await errors(flow("- name: t\n  with:\n    n: {type: int, value: 1.5}\n    m: {type: map, value: [1]}"), "t"),
    ).toEqual([
      "flow.yaml:6:29: parameter 'n' must be a whole number, not '1.5'",
      "flow.yaml:7:29: parameter 'm' must be a map, not a list",
    ]);
  });

  test("splice lists into lists, and keep types in maps", async () => {
    expect(await paramsOf(`{l: [1, 2], all: ["\${{ l }}", "\${{ l[0] }}", 5], m: {k: "\${{ l }}"}}`)).toMatchObject({
      all: [1, 2, "1", 5],
      m: { k: [1, 2] },
    });
  });

  test("are not scanned again", async () => {
    const env = { EVIL: "${{ shell('echo ran') }}" };
    expect(await paramsOf(`{a: "\${{ env.EVIL }}", b: "\${{ a }}"}`, { env })).toEqual({ a: env.EVIL, b: env.EVIL });
  });

  test("join paths, and append only to lists", async () => {
    expect(await paramsOf("{p: {type: str, value: b, path-prepend: a, path-append: [c, d]}}")).toEqual({
      p: "a:b:c:d",
    });
    expect(await error(flow("- {name: t, with: {n: {type: int, append: 1}}}"), "t")).toMatch(/'append' needs a list/);
  });

  test("may be limited to a set", async () => {
    const text = (values) =>
      flow(`- {name: B, with: {v: {type: list, values: ${values}}}}\n- {name: t, uses: B, with: {v: [rtl, tml]}}`);
    expect(await error(text("[rtl, {value: tlm}]"), "t")).toMatch(
      /^flow.yaml:5:\d+: parameter 'v' must be rtl or tlm, not 'tml'/,
    );
    expect((await build(text("{of: [rtl], open: true}"), "t")).warnings).toEqual([
      expect.stringMatching(/is usually rtl/),
    ]);
  });

  test("may be named like members of every object", async () => {
    const params = await paramsOf(`{constructor: 1, __proto__: 2, toString: "\${{ constructor + __proto__ }}"}`);
    expect(JSON.stringify(params)).toBe('{"constructor":1,"__proto__":2,"toString":3}');
  });
});

describe("scopes", () => {
  test("a parameter's own name means the enclosing one", async () => {
    expect(await paramsOf(`{n: "\${{ n + 1 }}", m: "\${{ n * 2 }}"}`, {}, "with: {n: 1}")).toEqual({ n: 2, m: 4 });
    expect(await error(flow(`- {name: t, with: {n: "\${{ n }}"}}`), "t")).toMatch(/there is no variable named 'n'/);
  });

  test("package parameters cannot be computed in a circle", async () => {
    expect(await error(flow(`- {name: t, run: "\${{ a }}"}`, `with: {a: "\${{ b }}", b: "\${{ a }}"}`), "t")).toMatch(
      /computed from itself/,
    );
  });

  test("an inherited parameter hides the package's from neither iff nor needs", async () => {
    const text = flow(
      `
- {name: B, with: {trace: false, sim: ""}}
- {name: lib-vlt}
- {name: t, uses: B, iff: "\${{ trace }}", needs: ["lib-\${{ sim }}"]}`,
      "with: {trace: true, sim: vlt}",
    );
    expect((await build(text, "t")).needs("p.t")).toEqual(["p.lib-vlt"]);
  });

  test("'this' passes over what a subtask only inherits", async () => {
    const text = flow(`
- name: c
  with: {base: rtl}
  body:
  - {name: s, uses: std.FileSet, with: {include: "\${{ this.base }}/a.sv"}}`);
    expect((await build(text, "c")).params("p.c.s").include).toBe("rtl/a.sv");
  });

  test("the default of a built-in task hides nothing of the flow's own", async () => {
    const text = flow(
      `- {name: t, uses: hdlsim.vlt.SimRun, with: {plusargs: ["\${{ mode }}", "\${{ args | length }}"]}}`,
      "with: {mode: fast}",
    );
    expect((await build(text, "t")).params("p.t")).toMatchObject({ mode: "run", plusargs: ["fast", "0"] });
  });

  test("'this' in a base's text is the base's parameter", async () => {
    const text = flow(
      `- {name: B, with: {x: base}, run: "\${{ this.x }}"}\n- {name: c, with: {x: outer}, body: [{name: s, uses: B}]}`,
    );
    expect((await build(text, "c")).script("p.c.s")).toBe("base");
  });

  test("a parameter named env does not hide the environment", async () => {
    expect(await paramsOf(`{env: uart, a: "\${{ env }} \${{ env.SITE }}"}`, { env: { SITE: "lab" } })).toMatchObject({
      a: "uart lab",
    });
  });

  test("iff takes the words for no as false, and refuses a condition that is only text", async () => {
    const text = (iff) => flow(`- {name: a, iff: ${iff}}\n- {name: t, needs: [a]}`, "with: {n: 1}");
    expect((await build(text("'${{ env.GO }}'"), "t", { env: { GO: "false" } })).needs("p.t")).toEqual([]);
    expect((await build(text("n > 0"), "t")).needs("p.t")).toEqual(["p.a"]);
    expect(await error(text("'${{ n }} == 2'"), "t")).toMatch(/whole condition/);
    expect(await error(text("'${{ inputs | length }}'"), "t")).toMatch(/'iff' is decided before any task runs/);
  });
});

describe("late values", () => {
  const text = flow(`
- name: t
  with: {n: "\${{ inputs | length }}", twice: "\${{ n * 2 }}", fixed: 1}
  run: "\${{ twice }} \${{ memento.k:-none }}"`);

  test("wait for the inputs, through other parameters too", async () => {
    const { params, script, nodes } = await build(text, "t");
    expect(params("p.t")).toEqual({ fixed: 1 });
    expect(nodes["p.t"].readsMemento).toBe(true);
    expect(script("p.t", { inputs: [{}, {}], memento: { k: "v" } })).toBe("4 v");
    expect(script("p.t")).toBe("0 none");
  });

  test("are checked before the run", async () => {
    expect(await error(text.replace("memento.k:-none", "fxed"), "t")).toMatch(
      /no variable named 'fxed'. Did you mean 'fixed'/,
    );
    expect(await error(text.replace("| length", "| lenght"), "t")).toMatch(/Did you mean 'length'/);
  });
});

describe("the command line", () => {
  const text = flow(
    `
- name: B
  with:
    seed: {type: int, value: 1, cli: {short: s}}
    tests: {type: list, cli: true}
    waves: {type: bool, cli: true}
    detail: {type: str, value: low, cli: true, values: [low, full]}
    defs: {type: map}
- {root: t, uses: B, with: {detail: {cli: false}}, needs: ["lib-\${{ sim }}"]}
- {name: lib-vlt}
- {name: lib-ivl}`,
    "with: {sim: {type: str, value: vlt, cli: true}}",
  );
  const given = async (words, more) => (await build(text, words, more)).params("p.t");

  test("reads -D as the parameter's type", async () => {
    expect(await given("t", { defines: ["seed=0x10", "t.tests=a, b", "waves=YES", "p.t.defs={N: 4}"] })).toMatchObject({
      seed: 16,
      tests: ["a", "b"],
      waves: true,
      defs: { N: 4 },
    });
  });

  test("ranks flags over -D for the task, over -D for all, over -P", async () => {
    const paramFiles = ['{"tasks": {"t": {"seed": 2}}}'];
    expect((await given("t", { paramFiles })).seed).toBe(2);
    expect((await given("t", { paramFiles, defines: ["seed=3"] })).seed).toBe(3);
    expect((await given("t", { defines: ["t.seed=4", "seed=3"] })).seed).toBe(4);
    expect((await given("t -s 5", { defines: ["t.seed=4"] })).seed).toBe(5);
  });

  test("warns of a -D that reaches nothing", async () => {
    expect((await build(text, "t", { defines: ["sede=3"] })).warnings).toEqual([
      "-D sede has no effect: nothing has a parameter 'sede'. Did you mean 'seed'?",
    ]);
  });

  test("takes the flags of the task and of the package, on either side of the name", async () => {
    const { params, needs } = await build(text, "--tests t,b --waves t --tests=c -s-3 --sim ivl");
    expect(params("p.t")).toMatchObject({ tests: ["t", "b", "c"], waves: true, seed: -3 });
    expect(needs("p.t")).toEqual(["p.lib-ivl"]);
    expect((await given("--no-waves", { defines: ["waves=1"] })).waves).toBe(false);
  });

  test("adds needs", async () => {
    expect((await build(text, "t --needs lib-ivl")).needs("p.t")).toEqual(["p.lib-vlt", "p.lib-ivl"]);
  });

  test.each([
    ["t --wavs", "usage: unknown option '--wavs'. Did you mean '--waves'?"],
    ["t --detail full", /^usage: unknown option '--detail'/],
    ["lib-vlt --waves", /^usage: unknown option '--waves'/],
    ["t --seed", "usage: --seed needs a value"],
    ["t --seed many", "usage: --seed takes a whole number, not 'many'"],
    ["B --detail ful", "usage: --detail: parameter 'detail' must be low or full, not 'ful'. Did you mean 'full'?"],
    ["lib-vtl --waves", "there is no task 'lib-vtl'. Did you mean 'lib-vlt'?"],
  ])("refuses %s", async (words, message) => {
    expect(await error(text, words)).toMatch(message);
  });

  test("refuses values that are malformed", async () => {
    expect(await error(text, "t", { defines: ["seed"] })).toBe("usage: -D takes NAME=VALUE, not 'seed'");
    expect(await error(text, "t", { paramFiles: ['{"task": {}}'] })).toMatch(/Did you mean 'tasks'/);
    expect(await error(text, "t", { paramFiles: ['{"tasks": '] })).toMatch(/not valid JSON/);
  });
});

describe("set and let", () => {
  const text = flow(
    `
- {name: Run, with: {seed: {type: int, value: 1}, tool: "\${{ p.tool }}", mode: "\${{ resolve('none') }}"}}
- name: outer
  set:
  - p.tool: outer
  - {path: "**.b", set: [{p.tool: narrow}, {seed: 7}]}
  let: {mode: fast}
  body:
  - name: inner
    set: [{p.tool: inner}, {uses: "p.R*", set: [{seed: 9}]}]
    body:
    - {name: a, uses: Run, with: {seed: 2}}
    - {name: b, uses: Run}`,
    "with: {tool: plain}",
  );

  test("reach into a body, where the outer and the narrower win", async () => {
    const { params } = await build(text, "outer Run");
    expect(params("p.outer.inner.a")).toEqual({ seed: 9, tool: "outer", mode: "fast" });
    expect(params("p.outer.inner.b")).toEqual({ seed: 7, tool: "narrow", mode: "fast" });
    expect(params("p.Run")).toEqual({ seed: 1, tool: "plain", mode: "none" });
  });

  test("yield to the command line", async () => {
    const { params } = await build(text, "outer", { defines: ["p.tool=typed", "a.seed=3"] });
    expect(params("p.outer.inner.a")).toMatchObject({ seed: 3, tool: "typed" });
  });

  test("must name a parameter that exists", async () => {
    expect(await error(text.replace("p.tool: inner", "p.tol: inner"), "outer")).toMatch(/Did you mean 'p.tool'/);
  });
});
