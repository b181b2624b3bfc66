import { expect, test } from "vitest";
import { flow, project } from "../support/project.js";
import { task } from "./support.js";

const SOURCES = { "rtl/a.v": "a", "rtl/inc/b.vh": "b", "other/c.v": "c" };

test.each([
  ["a list", "cd ${{ srcdir }}; cat files.f", { "files.f": "// all\n+define+X\nrtl/a.v\n" }],
  ["a list with CRLF and a BOM", "cat ${{ srcdir }}/files.f", { "files.f": "\ufeffrtl/a.v\r\n" }],
  ["a list of another folder", "cat ${{ srcdir }}/sim/all.f", { "sim/all.f": "../rtl/a.v\n" }],
  ["lists that name each other", "cat ${{ srcdir }}/one.f", { "one.f": "-f two.f\n", "two.f": "-f one.f\nrtl/a.v" }],
  ["a list with a variable", "cat ${{ srcdir }}/files.f", { "files.f": "$(CHIP_ROOT)/rtl/a.v\n" }],
  ["a list's library folder", "cat ${{ srcdir }}/files.f", { "files.f": "-y rtl\n" }],
  ["a makefile", "make -C ${{ srcdir }}", { Makefile: "all:\n\tcat rtl/a.v\n" }],
  ["a wildcard of make", "cd ${{ srcdir }} && make", { Makefile: "D := rtl\nall:\n\tcat $(wildcard $(D)/*.v)\n" }],
  [
    "an included makefile",
    "make -C ${{ srcdir }}/sim",
    { "sim/Makefile": "include ../common.mk\n", "common.mk": "TOP = ..\nD = $(TOP)/rtl\nall:\n\tcat $(D)/a.v\n" },
  ],
  [
    "a path from $(PWD)",
    "cd ${{ srcdir }}/sim; make",
    { "sim/Makefile": "V += $(PWD)/../rtl/a.v\nall:\n\tcat $(V)\n" },
  ],
  [
    "the makefile of a further make",
    "make -C ${{ srcdir }}",
    { Makefile: "all:\n\t$(MAKE) -C sim\n", "sim/Makefile": "all:\n\tcat $(addprefix ../rtl/,a.v)\n" },
  ],
  ["a script", "cd ${{ srcdir }}; sh tools/sim.sh", { "tools/sim.sh": 'dir="rtl"\ncat "$dir/a.v"\n' }],
])("a script that is not cached runs again for a source that %s names", async (_, script, files) => {
  const p = project({ "flow.yaml": flow(task("t", script)), ...SOURCES, ...files });
  const runsAfter = async (edits) => {
    p.write(edits);
    const { output } = await p.ok(["run", "t"]);
    return p.ran().length > 0 && /\((.*)\)/.exec(output)[1];
  };
  await runsAfter({});
  expect(await runsAfter({ "other/c.v": "edited" })).toBe(false);
  expect(await runsAfter({ "rtl/a.v": "edited" })).toBe("rtl/a.v changed");
  expect(await runsAfter({})).toBe(false);
});

test.each([
  ["a target", "synth: net.v\nnet.v: rtl/a.v\n\tsh -c 'echo $$$$ >$@'\n"],
  ["a redirection", "synth:\n\tcat rtl/a.v; echo $$$$ >net.v\n"],
])("what a makefile makes by %s is no source of its tasks", async (_, rules) => {
  const make = (goal) => `make -B -C \${{ srcdir }} ${goal}`;
  const tasks = task("lint", make("lint")) + task("synth", make("synth"), { needs: ["lint"] });
  const p = project({ "flow.yaml": flow(tasks), ...SOURCES, Makefile: `lint:\n\ttrue\n${rules}` });
  for (const edits of [{}, {}, { "rtl/a.v": "edited" }, {}]) {
    p.write(edits);
    await p.ok(["run", "synth"]);
  }
  expect(p.ran()).toEqual(["lint", "synth", "lint", "synth"]);
});

test("a source that a makefile's tool writes anew each time costs one more run, once", async () => {
  const Makefile = "all:\n\tcat rtl/a.v; echo $$$$ | dd of=version.vh\n";
  const p = project({ "flow.yaml": flow(task("t", "make -C ${{ srcdir }}")), ...SOURCES, Makefile });
  const runs = [];
  for (const edits of [{}, {}, { "rtl/a.v": "1" }, {}, {}, { "rtl/a.v": "2" }, {}]) {
    p.write(edits);
    await p.ok(["run", "t"]);
    runs.push(p.ran().length);
  }
  expect(runs).toEqual([1, 0, 1, 1, 0, 1, 0]);
});
