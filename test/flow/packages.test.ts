import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { checkPackage } from "../../src/flow/check.js";
import { builtInVariants, findPackage } from "../../src/flow/locate.js";
import { homeOf } from "../../src/flow/variables.js";
import { graphOf, openProject } from "../../src/run/project.js";
import { build, error, errors, flow, optionsFor } from "./support.js";

const lib = (name, more = "") => `package: {name: ${name}, ${more} tasks: [{export: gen, run: "echo ${name}"}]}`;

describe("the root file", () => {
  test("is the first standard name with a package, above any fragment", async () => {
    const options = optionsFor({
      "flow.yml": flow("- name: a"),
      "flow.toml": "[package]\nname = 'other'",
      "sub/flow.yaml": "fragment: {}",
    });
    const project = await openProject({ ...options, cwd: path.join(options.cwd, "sub") });
    expect(project.file).toBe(path.join(options.cwd, "flow.yml"));
    expect(project.rundir).toBe(path.join(options.cwd, "sub/rundir"));
  });

  test("is not climbed past when its first key is misspelt", async () => {
    expect(await error("pakage:\n  name: p\n", "a")).toBe(
      "flow.yaml:1:1: unknown key 'pakage'. Did you mean 'package'?",
    );
  });

  test("may be missing, empty or elsewhere", async () => {
    expect(await error({}, "a")).toMatch(/^there is no flow file in .* --root/);
    expect(await error("", "a")).toMatch(/must start with 'package:'/);
    expect(await error({}, "a", { root: "gone" })).toBe("--root 'gone' does not exist");
    expect((await build({ "x/my.yaml": flow("- name: a") }, "a", { root: "x/my.yaml" })).names).toEqual(["p.a"]);
  });
});

describe("fragments", () => {
  test("take only their own name as a prefix, and may be reached twice", async () => {
    const { names } = await build(
      {
        "flow.yaml": flow("- {name: all, needs: [outer.a, unit.b, c]}", "fragments: [parts, parts/unit/flow.yaml]"),
        "parts/flow.yaml": "fragment: {name: outer, fragments: [unit/flow.yaml, plain.yaml], tasks: [{name: a}]}",
        "parts/unit/flow.yaml": "fragment: {name: unit, tasks: [{name: b, needs: [c]}, {name: c}]}",
        "parts/plain.yaml": "fragment: {tasks: [{name: c}]}",
      },
      "all",
    );
    expect(names).toEqual(["p.all", "p.c", "p.outer.a", "p.unit.b", "p.unit.c"]);
  });

  test("may be listed by the directory that holds the root file", async () => {
    const files = {
      "flow.yaml": flow("- {name: all, needs: [a]}", "fragments: [.]"),
      "x/flow.dv": "fragment: {tasks: [{name: a}]}",
    };
    expect((await build(files, "all")).warnings).toEqual([]);
  });

  test("cannot form a loop", async () => {
    const files = {
      "flow.yaml": flow("- name: a", "fragments: [a.yaml]"),
      "a.yaml": "fragment: {fragments: [b.yaml]}",
      "b.yaml": "fragment: {fragments: [a.yaml]}",
    };
    expect(await error(files, "a")).toBe(
      "b.yaml:1:24: fragments include each other in a loop: a.yaml -> b.yaml -> a.yaml",
    );
  });

  test("that do not parse cause no errors about their tasks", async () => {
    const files = {
      "flow.yaml": flow("- {name: a, needs: [b]}", "fragments: [b.yaml]"),
      "b.yaml": "fragment: {tasks: [",
    };
    expect(await error(files, "a")).toMatch(/^b.yaml:1:\d+: not valid YAML/);
  });
});

describe("imports", () => {
  test("give an alias to tasks, types, parameters and filters", async () => {
    const { script, nodes } = await build(
      {
        "flow.yaml": flow(
          `- {name: item, uses: x.y.T}\n- {name: a, needs: [x.y.gen, item], run: "\${{ x.y.n | x.y.twice }} \${{ org.ip.n }}"}`,
          "imports: [{from: ip, as: x.y}]",
        ),
        "ip/flow.yaml": lib("org.ip", "with: {n: 4}, types: [{name: T}], filters: [{export: twice, expr: input * 2}],"),
      },
      "a",
    );
    expect(script("p.a")).toBe("8 4");
    expect(nodes["p.item"].action).toEqual({ kind: "item", type: "org.ip.T" });
  });

  test("refuse an alias that another package has", async () => {
    const files = {
      "flow.yaml": flow("- name: a", "imports: [{from: x, as: y}, y]"),
      "x/flow.dv": lib("x"),
      "y/flow.dv": lib("y"),
    };
    expect(await error(files, "a")).toMatch(/the alias 'y' already stands for the package 'y'/);
  });

  test("configure a package that an earlier import has loaded", async () => {
    const { script } = await build(
      {
        "flow.yaml": flow(
          "- {name: a, needs: [mid.gen]}",
          `with: {w: 64}\nimports: [mid, {from: bus, with: {w: "\${{ w }}"}}]`,
        ),
        "mid/flow.yaml": `package: {name: mid, imports: [../bus], tasks: [{export: gen, run: "\${{ bus.w }}"}]}`,
        "bus/flow.yaml": lib("bus", "with: {w: {type: int, value: 32}},"),
      },
      "a",
    );
    expect(script("mid.gen")).toBe("64");
  });

  test("cannot give one package two values, or one that it lacks", async () => {
    const files = (imports) => ({
      "flow.yaml": flow("- name: a", `imports: ${imports}`),
      "bus/flow.yaml": lib("bus", "with: {width: 1},"),
    });
    expect(await error(files("[{from: bus, with: {width: 2}}, {from: bus, with: {width: 3}}]"), "a")).toMatch(
      /another value of 'width'/,
    );
    expect(await error(files("[{from: bus, with: {widht: 2}}]"), "a")).toMatch(
      /no parameter 'widht'. Did you mean 'width'/,
    );
    expect(await error(files("[{from: bus, config: fast}]"), "a")).toMatch(/package 'bus' has no configuration 'fast'/);
    expect(await error(files("[{name: bux, from: bus}]"), "a")).toMatch(
      /should hold the package 'bux', and it holds 'bus'/,
    );
  });

  test("are not needed for a package that a map or the search path has", async () => {
    const files = {
      "flow.yaml": flow("- {name: a, needs: [bus.gen, acme.mem.gen]}", "package-map: map.yaml"),
      "map.yaml": "package-map: {packages: [{name: bus, path: b}, {name: unused, path: gone}]}",
      "b/flow.yaml": lib("bus"),
      "libs/acme.mem.dv": lib("acme.mem"),
    };
    expect((await build(files, "a", { env: { DV_FLOW_PATH: "libs" } })).needs("p.a")).toEqual([
      "bus.gen",
      "acme.mem.gen",
    ]);
  });

  test("load a file once, through a link too", async () => {
    const options = optionsFor({
      "flow.yaml": flow("- {name: a, needs: [x.gen]}", "imports: [x, link]"),
      "x/flow.yaml": lib("x"),
    });
    fs.symlinkSync("x", path.join(options.cwd, "link"));
    expect((await graphOf(await openProject(options), ["a"])).warnings).toEqual([]);
  });

  test("let a package feed its importer", async () => {
    const files = {
      "flow.yaml": flow("- name: a", "imports: [x]"),
      "x/flow.yaml": "package: {name: x, tasks: [{name: f, feeds: [p.a]}]}",
    };
    expect((await build(files, "a")).needs("p.a")).toEqual(["x.f"]);
  });

  test("of a missing package are not mistaken for a fragment of the same name", async () => {
    const files = (uses) => ({
      "flow.yaml": flow("- name: sim", "fragments: [f.yaml]"),
      "f.yaml": `fragment: {name: formal, tasks: [{name: prove, uses: ${uses}}, {name: setup}]}`,
    });
    for (const uses of ["formal.sby.BMC", "formal.BMC"])
      expect((await build(files(uses), "sim")).names).toEqual(["p.sim"]);
    expect(await error(files("formal.setpu"), "sim")).toMatch(/Did you mean 'formal.setup'/);
  });

  test("of a missing package stop only the tasks that depend on it", async () => {
    const text = flow(`
- {name: sim}
- {name: prove, uses: formal.sby.BMC}
- {name: spare, uses: formal.sby.BMC, iff: false}
- {name: all, needs: [sim, spare]}`);
    expect((await build(text, "all")).names).toEqual(["p.all", "p.sim"]);
    expect(await error(text, "prove")).toMatch(/^flow.yaml:5:25: .*there is no package named 'formal.sby'/);
  });
});

describe("a base package", () => {
  const base = `
package:
  name: org.base
  with:
    opt: {type: str, value: O0, cli: true, values: [O0, O2, O3]}
    label: "built-\${{ opt }}"
  tasks:
  - export: src
    desc: The sources
    requires: [{std.check.Implemented: {hint: Override it.}}]
  - {name: flags-O0}
  - {name: flags-O2}
  - {name: flags-O3}
  - {root: link, needs: [org.base.src, "flags-\${{ opt }}"], run: "\${{ label }}"}
  configs:
  - {name: fast, with: {opt: O3}}`;
  const files = (tasks, more = "") => ({
    "flow.yaml": flow(tasks, `uses: org.base\nimports: [base]\n${more}`),
    "base/flow.yaml": base,
  });
  const filled = "- {name: rtl}\n- {override: src, needs: [rtl]}";

  test("gives its tasks the parameters and overrides of the package that inherits them", async () => {
    const { needs, script, nodes } = await build(files(filled, "with: {opt: O2}"), "link");
    expect(needs("p.link")).toEqual(["p.src", "p.flags-O2"]);
    expect(script("p.link")).toBe("built-O2");
    expect(nodes["p.src"].desc).toBe("The sources");
  });

  test("may be named in full as a base, with the same effect", async () => {
    const { needs, script, nodes } = await build(
      files(`${filled}\n- {name: again, uses: org.base.link}`, "with: {opt: O2}"),
      "again",
    );
    expect([needs("p.again"), script("p.again")]).toEqual([["p.src", "p.flags-O2"], "built-O2"]);
    expect(nodes["p.again"].lineage).toContain("org.base.link");
  });

  test("lends its flags, configurations and root tasks", async () => {
    expect((await build(files(filled), "--opt O2")).script("p.link")).toBe("built-O2");
    expect((await build(files(filled), "link", { defines: ["org.base.opt=O2"] })).script("p.link")).toBe("built-O2");
    expect((await build(files(filled, "with: {opt: O2}"), "link", { config: "fast" })).script("p.link")).toBe(
      "built-O3",
    );
  });

  test("can require that a slot be filled", async () => {
    expect(await error(files("- name: rtl"), "link")).toMatch(
      /task 'p.src' is required and not implemented.*\nOverride it\./,
    );
  });

  test("is not redefined by accident", async () => {
    expect(await error(files("- name: src"), "link")).toMatch(/write 'override: src'/);
    expect(await error(files("- override: scr"), "link")).toMatch(/there is no task 'scr' to override/);
  });
});

describe("configurations and substitutions", () => {
  test("build on each other to any depth, and not in a cycle", async () => {
    const text = (first) =>
      flow(
        `- {name: a, with: {l: {type: list}}, run: "\${{ l }} \${{ n }}"}`,
        `with: {n: 0}
configs:
- {name: one, ${first} with: {n: 1}, extensions: [{task: a, with: {l: {append: x}}}]}
- {name: two, uses: one, extensions: [{task: p.a, with: {l: {prepend: y}}}]}
- {name: three, uses: two}`,
      );
    expect((await build(text(""), "a", { config: "three" })).script("p.a")).toBe('["y", "x"] 1');
    expect(await error(text("uses: three,"), "a", { config: "three" })).toMatch(
      /in a cycle: three -> two -> one -> three/,
    );
  });

  test("warn of a value for a parameter that is nearly one of the package's", async () => {
    const text = flow("- name: a", "with: {level: 0}\nconfigs: [{name: default, with: {levle: 1, other: 2}}]");
    expect((await build(text, "a")).warnings).toEqual([
      expect.stringMatching(/'levle' is a new parameter.*Did you mean 'level'/),
    ]);
  });

  test("may come from a named fragment, and extend an imported task", async () => {
    const { needs } = await build(
      {
        "flow.yaml": flow("- name: extra", "imports: [x]\nfragments: [f.yaml]"),
        "f.yaml": "fragment: {name: f, configs: [{name: more, extensions: [{task: x.gen, needs: [extra]}]}]}",
        "x/flow.yaml": lib("x"),
      },
      "x.gen",
      { config: "f.more" },
    );
    expect(needs("x.gen")).toEqual(["p.extra"]);
  });

  test("keep a task's values when they swap its base", async () => {
    const text = flow(
      `- {name: A, with: {n: 0}, run: "a\${{ n }}"}\n- {name: B, with: {n: 0}, run: "b\${{ n }}"}\n- {name: t, uses: A, with: {n: 7}}`,
      "configs: [{name: default, tasks: [{override: t, uses: B}]}]",
    );
    expect((await build(text, "t")).script("p.t")).toBe("b7");
  });

  test("replace a subtask too, and the command line wins", async () => {
    const text = flow(
      "- {name: c, body: [{name: s, run: old}]}\n- {name: x, run: x}\n- {name: z, run: z}",
      "overrides: {p.c.s: x}",
    );
    expect((await build(text, "c")).script("p.c.s")).toBe("x");
    expect((await build(text, "c", { overrides: ["c.s=z"] })).script("p.c.s")).toBe("z");
    expect(await errors(text, "c", { overrides: ["p.x=p.z", "p.z=p.x"] })).toEqual([
      expect.stringMatching(/in a cycle/),
    ]);
    expect(await error(text, "c", { overrides: ["p.nobody=x"] })).toMatch(/replaces 'p.nobody', which does not exist/);
  });
});

test("the built-in packages pass the checks that a run spares them", async () => {
  const project = await openProject(optionsFor(flow("- name: a")));
  for (const name of ["std", "hdlsim", ...builtInVariants("hdlsim").map((sim) => `hdlsim.${sim}`)]) {
    checkPackage(project, findPackage(project, name, homeOf(project.root)));
  }
  expect([...project.problems.errors, ...project.problems.warnings, ...project.dangling.errors]).toEqual([]);
});
