import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { flow, project } from "../support/project.js";
import { task, until } from "./support.js";

const SOURCES = { "rtl/a.v": "a", "rtl/inc/b.vh": "b", "other/c.v": "c" };

const track = (p) => execFileSync("sh", ["-c", "git init -q && git add ."], { cwd: p.dir });

test.each([
  ["a list", "cd ${{ srcdir }}; cat files.f", { "files.f": "// all\n+define+X\nrtl/a.v\n" }],
  ["a list with CRLF and a BOM", "cat ${{ srcdir }}/files.f", { "files.f": "\ufeffrtl/a.v\r\n" }],
  ["a list of another folder", "cat ${{ srcdir }}/sim/all.f", { "sim/all.f": "../rtl/a.v\n" }],
  ["lists that name each other", "cat ${{ srcdir }}/one.f", { "one.f": "-f two.f\n", "two.f": "-f one.f\nrtl/a.v" }],
  ["a list with a variable", "cat ${{ srcdir }}/files.f", { "files.f": "$(CHIP_ROOT)/rtl/a.v\n" }],
  ["a list that becomes arguments", "cd ${{ srcdir }}; cat $(cat all.txt)", { "all.txt": "rtl/a.v\n" }],
  ["a list that bash reads in", "cd ${{ srcdir }}; cat $(<all.txt)", { "all.txt": "rtl/a.v\n" }],
  ["a list of Icarus", "cd ${{ srcdir }}; echo iverilog -g2012 -c all.txt", { "all.txt": "rtl/a.v\n" }],
  ["a find in a makefile", "make -C ${{ srcdir }}", { Makefile: "all:\n\tcat $(shell find . -name 'a*.v')\n" }],
  ["a find", `cat $(find "\${{ srcdir }}" -type f -name 'a*.v')`, {}],
  ["a find with no folder", "cd ${{ srcdir }}; cat $(find -name 'a*.v')", {}],
  ["a second find", "cd ${{ srcdir }}; cat $(find rtl/inc -name '*.vh') $(find -L . -name 'a*.v')", {}],
  ["a recursive grep", "grep -r . ${{ srcdir }} --include=a*.v", {}],
  ["git's list", "cd ${{ srcdir }}; git ls-files 'a*.v' || true", {}],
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
  ["a script whose comment has a >", "cd ${{ srcdir }}; sh x.sh", { "x.sh": "# in > rtl/a.v\ncat rtl/a.v\n" }],
  ["a script with a usage line", "cd ${{ srcdir }}; sh x.sh", { "x.sh": 'echo "x <seed> rtl/a.v"\ncat rtl/a.v\n' }],
  [
    "a script with a colon before a tab",
    "cd ${{ srcdir }}; sh x.sh",
    { "x.sh": 'for f in rtl/*.v; do echo "lint: $f"\n\tcat $f\ndone\n' },
  ],
  [
    "a makefile that can also move it into place",
    "make -C ${{ srcdir }}",
    { Makefile: "all:\n\tcat rtl/a.v\nformat:\n\tfmt rtl/a.v >tmp; mv tmp rtl/a.v\n" },
  ],
  [
    "a list by any name after -f",
    "cd ${{ srcdir }}; echo -f all.txt",
    { "all.txt": "-F more.args", "more.args": "rtl/a.v" },
  ],
  ["a script with no extension", "cd ${{ srcdir }}; bin/lint", { "bin/lint": "#!/bin/sh\ncat rtl/a.v\n" }],
  [
    "a script that goes to the top",
    "sh ${{ srcdir }}/tools/x.sh",
    { "tools/x.sh": 'cd "$(dirname $0)/.."\ncat rt?/*.v\n' },
  ],
  [
    "the makefile above a further make",
    "make -C ${{ srcdir }}/sim",
    { "sim/Makefile": "all:\n\t$(MAKE) -C ..\n", Makefile: "all:\n\tcat rtl/a.v\n" },
  ],
  ...["*/a.v", "r?l/a.*", "rtl/[ab].v", "r*/*.*v"].map((glob) => [
    glob,
    "cat ${{ srcdir }}/x.sh",
    { "x.sh": `cat ${glob}` },
  ]),
  ["Tcl's brackets", "echo ${{ srcdir }}/x.tcl", { "x.tcl": "read_verilog [glob rtl/*.v]\n" }],
  [
    "a module that Python imports",
    "echo ${{ srcdir }}/run.py",
    { "run.py": "from lib.src import ALL", "lib/src.py": 'ALL = TOP / "rtl"' },
  ],
  ...[
    ["a folder to enter", "all:\n\tcd ../rtl && cat a.v"],
    ["a folder to search", "all:\n\tcat $(shell find ../rtl -name '*.v')"],
    ["VPATH", "VPATH = ../rtl\nall: a.v\n\tcat $^"],
    ["a pattern rule", "all: a.ok\n%.ok: ../rtl/%.v\n\tcat $<"],
    ["a variable set from outside", "TB ?= none\nall:\n\techo ../rtl/$(TB).v"],
    ["a variable set twice", "D = ../rtl\nV := $(D)/a.v\nD = .\nall:\n\tcat $(V)"],
    ["a prefix of several names", "F = a.v inc/b.vh\nall:\n\tcat $(addprefix ../rtl/,$(F))"],
  ].map(([name, text]) => [`a makefile with ${name}`, "make -C ${{ srcdir }}/sim", { "sim/Makefile": `${text}\n` }]),
  [
    "one of several further makefiles",
    "make -C ${{ srcdir }}",
    {
      Makefile: "SUB = x sim\nall:\n\tfor d in $(SUB); do $(MAKE) -C $$d || true; done\n",
      "sim/Makefile": "all:\n\tcat ../rtl/a.v\n",
    },
  ],
  [
    "the last of many lists",
    "cat ${{ srcdir }}/0.f",
    Object.fromEntries(Array.from({ length: 120 }, (_, at) => [`${at}.f`, at < 119 ? `-f ${at + 1}.f` : "rtl/a.v"])),
  ],
  ["a list with comments", "cat ${{ srcdir }}/x.f", { "x.f": "// other/c.v\nrtl/a.v # not other/c.v\n" }],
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

async function runCounts(p, args, rounds) {
  const counts = [];
  for (const edits of rounds) {
    p.write(edits);
    await p.ok(["run", ...args]);
    counts.push(p.ran().length);
  }
  return counts;
}

const SHARED = "build:\n\tcat rtl/a.v\ntest:\n\techo $$$$ | dd of=stim.mem\n";
const make = (goal) => `make -C \${{ srcdir }} ${goal}`;

test.each([
  ["is new", {}, [2, 2, 2, 0, 2, 0, 2]],
  ["was there before", { "stim.mem": "old" }, [2, 2, 2, 0, 2, 0, 2]],
])("tasks that share a makefile settle when one writes a source that %s", async (_, files, counts) => {
  const tasks = task("build", make("build")) + task("test", make("test"), { needs: ["build"] });
  const p = project({ "flow.yaml": flow(tasks), ...SOURCES, Makefile: SHARED, ...files });
  const rounds = [{}, {}, {}, {}, { "rtl/a.v": "1" }, {}, { "stim.mem": "by hand" }];
  expect(await runCounts(p, ["test"], rounds)).toEqual(counts);
});

test("what one task generates still counts for another that finds it in a list", async () => {
  const tasks = task("gen", make("test"), { uptodate: false }) + task("sim", "cat ${{ srcdir }}/files.f");
  const p = project({ "flow.yaml": flow(tasks), ...SOURCES, Makefile: SHARED, "files.f": "stim.mem\n" });
  for (const name of ["gen", "gen", "sim", "sim", "gen", "sim"]) await p.ok(["run", name]);
  expect(p.ran()).toEqual(["gen", "gen", "sim", "gen", "sim"]);
});

test("a source in git that is saved during two runs in a row is not taken for generated", async () => {
  const script = 'cd ${{ srcdir }}; was=$(cat $(cat files.f)); touch "$OUT/read"; ';
  const wait = 'until [ -e "$OUT/go" ]; do sleep 0.02; done; [ $was != bug ]';
  const p = project({ "flow.yaml": flow(task("t", script + wait)), ...SOURCES, "files.f": "linked/a.v\n" });
  fs.symlinkSync("rtl", p.path("linked"));
  track(p);
  for (const text of ["better", "bug"]) {
    for (const name of ["read", "go"]) p.remove(`${p.out}/${name}`);
    const { done } = p.start(["run", "t"]);
    await until(() => p.exists(`${p.out}/read`));
    p.write({ "rtl/a.v": text });
    fs.writeFileSync(`${p.out}/go`, "");
    expect((await done).status).toBe(0);
  }
  expect((await p.fails(["run", "t"])).output).toContain("linked/a.v was written while it last ran");
});

test("the cells of a sweep do not each record a long list's files, and all notice one that goes", async () => {
  const names = Array.from({ length: 300 }, (_, at) => `rtl/m${at}.v`);
  const body = task("t", "echo ${{ this.seed }} ${{ srcdir }}/files.f").slice(2);
  const p = project({
    "flow.yaml": flow(`- {name: s, strategy: {matrix: {seed: [1, 2, 3]}}, body: [${body.trim()}]}`),
    "files.f": names.join("\n"),
    ...Object.fromEntries(names.map((name) => [name, name])),
  });
  expect(await runCounts(p, ["s"], [{}, {}])).toEqual([3, 0]);
  expect(p.read("rundir/.dvflow/journal-1")).not.toContain("m7.v");
  p.remove("rtl/m7.v");
  expect(await runCounts(p, ["s"], [{}, {}])).toEqual([3, 0]);
});

test("a task makes its file again after another has replaced it, or it has gone", async () => {
  const Makefile = "config:\n\techo $(W) | dd of=config.vh\n";
  const tasks = task("small", make("config W=8")) + task("big", make("config W=64"));
  const p = project({ "flow.yaml": flow(tasks), Makefile });
  for (const name of ["big", "small", "small", "big", "small", "big"]) {
    await p.ok(["run", name]);
    expect(p.read("config.vh")).toBe(name === "big" ? "64\n" : "8\n");
  }
  p.remove("config.vh");
  await p.ok(["run", "big"]);
  expect(p.read("config.vh")).toBe("64\n");
});

test("two scripts that stamp one file settle", async () => {
  const run = (name, keys) => task(name, `cd \${{ srcdir }}; sh ${name}.sh`, keys);
  const stamp = "echo $$ | dd of=version.vh\n";
  const p = project({ "flow.yaml": flow(run("a") + run("b", { needs: ["a"] })), "a.sh": stamp, "b.sh": stamp });
  expect((await runCounts(p, ["b"], [{}, {}, {}, {}, {}])).slice(-2)).toEqual([0, 0]);
});

test("a task that keeps failing does not keep its need running", async () => {
  const tasks = task("build", make("build")) + task("test", `${make("test")}; false`, { needs: ["build"] });
  const p = project({ "flow.yaml": flow(tasks), ...SOURCES, Makefile: SHARED });
  for (let round = 0; round < 4; round++) {
    p.ran();
    await p.fails(["run", "test"]);
  }
  expect(p.ran()).toEqual(["test"]);
});

test("a source that appears under a wildcard during a run makes the task run again", async () => {
  const p = project({ "flow.yaml": flow(task("t", `${make("all")}; sh $OUT/add`)), ...SOURCES });
  p.write({ Makefile: "all:\n\tcat rtl/*.v\n" });
  fs.writeFileSync(`${p.out}/add`, `[ -e ${p.path("rtl/late.v")} ] || echo late >${p.path("rtl/late.v")}`);
  expect(await runCounts(p, ["t"], [{}, {}, {}])).toEqual([1, 1, 0]);
});

test.each([
  ["data that git tracks", "all:\n\tcat fw/prog.hex", "fw/prog.hex"],
  ["data in a folder that it names", "all:\n\techo fw/$(T).hex", "fw/prog.hex"],
  ["a tracked source that a rule can make anew", "all:\n\tcat rtl/*.v\nregen:\n\techo >rtl/a.v", "rtl/a.v"],
  ["what it expects beside what it writes", "all:\n\techo > fw/$(T).out; echo fw/$(T).ok", "fw/a.ok"],
  ["a class of extensions", "all:\n\techo *.[ch]", "top.h"],
  ["a range in a name of data", "all:\n\tcat vec[0-9].hex", "vec1.hex"],
  ["a header beside a C file", "all:\n\tcat fw/main.c", "fw/main.h"],
  ["the second of cocotb's modules", "MODULE = first,tests.second\nall:", "tests/second.py"],
  ["a header in the second folder of +incdir+", "all:\n\techo +incdir+fw+rtl/inc", "rtl/inc/b.vh"],
])("a makefile's task runs again for %s, and not for a document", async (_, Makefile, file) => {
  const files = { Makefile, "fw/main.c": "", "fw/notes.md": "", [file]: "" };
  const p = project({ "flow.yaml": flow(task("t", make("all"))), ...SOURCES, ...files });
  track(p);
  expect(await runCounts(p, ["t"], [{}, { "fw/notes.md": "edited" }, { [file]: "edited" }, {}])).toEqual([1, 0, 1, 0]);
});

test("in a repository, tasks that build in one untracked folder do not keep each other running", async () => {
  const Makefile = "all:\n\tmkdir -p obj_dir; echo $(W) | dd of=obj_dir/V$(TOP).cpp\n";
  const tasks = task("a", make("W=8")) + task("b", make("W=64"), { needs: ["a"] });
  const p = project({ "flow.yaml": flow(tasks), Makefile });
  track(p);
  expect(await runCounts(p, ["b"], [{}, {}])).toEqual([2, 0]);
});

test("a folder of sources that appears during a run makes the task run again", async () => {
  const Makefile = "all:\n\tcat rtl/*/*.vh; sleep 0.05; sh $(OUT)/add\n";
  const p = project({ "flow.yaml": flow(task("t", make("all"))), Makefile, ...SOURCES });
  const late = p.path("rtl/late");
  fs.writeFileSync(`${p.out}/add`, `[ -e ${late} ] || { mkdir ${late}; echo late >${late}/c.vh; }`);
  expect(await runCounts(p, ["t"], [{}, {}, {}])).toEqual([1, 1, 0]);
});

test("a C file that a makefile generates does not hide the headers beside it", async () => {
  const Makefile = "all: version.c\n\tcat cfg.h\nversion.c:\n\techo >version.c\n";
  const p = project({ "flow.yaml": flow(task("t", make("all"))), Makefile, "cfg.h": "" });
  expect(await runCounts(p, ["t"], [{}, {}, { "cfg.h": "edited" }])).toEqual([1, 0, 1]);
});

test.each([
  ["a tracked report of its own", "date +%N > out/$(T).txt", { "out/a.txt": "", "out/b.txt": "" }],
  ["an untracked result with a new name", "echo > out/run_$$$$.yaml", { "out/.gitkeep": "" }],
  ["an untracked dump beside a log", "touch out/$$$$.mem > out/$(T).log", { "out/.gitkeep": "" }],
  ["a report that a rule removes", "touch report_$$$$.yaml\nclean:\n\t-rm -f report*", {}],
  ["a log that a rule removes", "date +%N | dd of=sim.log\nclean:\n\t$(RM) -f sim.log; rm -r -f sim.log", {}],
])("tasks that each write %s do not keep each other running", async (_, rule, files) => {
  const tasks = task("a", make("T=a")) + task("b", make("T=b"), { needs: ["a"] });
  const p = project({ "flow.yaml": flow(tasks), Makefile: `all:\n\t${rule}\n`, "out/top.v": "", ...files });
  track(p);
  const edited = rule.includes("out/") ? 2 : 0;
  expect(await runCounts(p, ["b"], [{}, {}, { "out/top.v": "edited" }])).toEqual([2, 0, edited]);
});

test("an untracked test beside the logs that a makefile writes is followed", async () => {
  const Makefile = "all:\n\tcat tests/$(T).py > tests/$(T).log\n";
  const p = project({ "flow.yaml": flow(task("t", make("T=new"))), Makefile, "tests/old.py": "" });
  track(p);
  expect(await runCounts(p, ["t"], [{ "tests/new.py": "" }, {}, { "tests/new.py": "edited" }])).toEqual([1, 0, 1]);
});

test("stars and brackets in a script's code are not wildcards", async () => {
  const code = 'def f(**kwargs):\n  print("***", re.match(r"[a-z]*", x))\n  glob("rtl/*.v")\n';
  const files = { "flow.yaml": flow(task("t", "cat ${{ srcdir }}/run.py")), "run.py": code, "lib/kwargs/x.v": "" };
  const p = project({ ...files, ...SOURCES });
  const edits = [{}, { "other/c.v": "edited", "lib/kwargs/x.v": "edited" }, { "rtl/a.v": "edited" }];
  expect(await runCounts(p, ["t"], edits)).toEqual([1, 0, 1]);
});

test.each(["pdk", "rtl/pdk"])(
  "a tracked link %s out of the repository is followed only to a small folder",
  async (link) => {
    const p = project({ "flow.yaml": flow(task("t", make("all"))), Makefile: "all:\n\techo pdk rtl\n", ...SOURCES });
    const outside = (name) => `${p.out}/pdk/${name}.v`;
    fs.mkdirSync(`${p.out}/pdk`);
    fs.symlinkSync(`${p.out}/pdk`, p.path(link));
    track(p);
    const counts = await runCounts(p, ["t"], [{}]);
    for (const names of [["a"], Array.from({ length: 501 }, (_, at) => at), ["b"]]) {
      for (const name of names) fs.writeFileSync(outside(name), "");
      counts.push(...(await runCounts(p, ["t"], [{}])));
    }
    expect(counts).toEqual([1, 1, 1, 0]);
  },
);

test("a named folder's links are followed, but not in a circle", async () => {
  const p = project({ "flow.yaml": flow(task("t", make("all"))), Makefile: "all:\n\tls rtl\n", ...SOURCES });
  for (const [name, to] of Object.entries({ up: "..", self: ".", ip: "../other" }))
    fs.symlinkSync(to, p.path(`rtl/${name}`));
  expect(await runCounts(p, ["t"], [{}, { "top.v": "new" }, { "other/c.v": "edited" }])).toEqual([1, 0, 1]);
});

test.each([
  ["an ignored folder", "mkdir -p packages/ip/rtl; ln -s packages/ip ip"],
  [
    "a repository of its own",
    "mkdir -p ip/rtl; touch ip/x; (cd ip; git init -q; touch rtl/a.v; git add .); echo ip >>.gitignore",
  ],
])("a named folder that is %s is followed", async (_, setup) => {
  const p = project({
    "flow.yaml": flow(task("t", make("all"))),
    Makefile: "all:\n\techo ip\n",
    ".gitignore": "packages\n",
  });
  execFileSync("sh", ["-c", setup], { cwd: p.dir });
  track(p);
  expect(await runCounts(p, ["t"], [{ "ip/rtl/a.v": "a" }, {}, { "ip/rtl/a.v": "edited" }])).toEqual([1, 0, 1]);
});

test("a search leaves out ignored folders, and one in a recipe counts for nothing", async () => {
  const tasks = [
    task("lint", `cd "$(git rev-parse --show-toplevel)"; cat $(git ls-files '*.v')`),
    task("sim", "make -C ${{ srcdir }}"),
  ];
  const Makefile = "sim:\n\ttrue\ntags:\n\tfind . -name '*.v' | xargs ctags\n";
  const p = project({ "flow.yaml": flow(tasks.join("\n")), ...SOURCES, Makefile, ".gitignore": "build\n" });
  track(p);
  const ranAfter = async (edits) => {
    p.write(edits);
    await p.ok(["run", "lint", "sim", "-j1"]);
    return p.ran();
  };
  await ranAfter({});
  expect([await ranAfter({ "build/net.v": "" }), await ranAfter({ "other/d.v": "" })]).toEqual([[], ["lint"]]);
});

const TOP = "$(git rev-parse --show-toplevel)";
const CALL = "sh ${{ srcdir }}/tools/x.sh";

test.each([
  ["cd ${{ srcdir }}; git ls-files 'rtl/*.v'"],
  ["git -C ${{ srcdir }} ls-files 'a*.v'"],
  ["cd ${{ srcdir }}; git grep -c . -- 'rtl/*.v'"],
  ["cd ${{ srcdir }}; find $PWD -name 'a*.*v'"],
  ["cd ${{ srcdir }}; find $(pwd)/rtl -name '*.v*'"],
  ["top=${{ srcdir }}; find $top -name 'a*.v'"],
  ["top=${{ srcdir }}; cd $top; find . -name 'a*.v'"],
  [`cd ${TOP}; find rtl -name '*.v'`],
  [`find "${TOP}/rtl" -name '*.v'`],
  ["cd ${{ srcdir }}; grep -rE 'x|.' --include=a*.{v,sv} ."],
  [`cd \${{ srcdir }}; grep -r "a b" --include='a*.v' 2>/dev/null || true`],
  ["grep -r 'a.*' --include='a*.v' ${{ srcdir }} || true"],
  ["cd ${{ srcdir }}; echo [exec find . -name a*.v]"],
  ["D=${{ srcdir }}/rtl; find $D -name '*.v'"],
  [`R=${TOP}; cd \${{ srcdir }}/rtl; cd inc; cd ..; find . -name '*.v'`],
  ["cd ${{ srcdir }}/rtl/inc\n# cd to the top\ncd ../..\nfind . -name 'a*.v'"],
  ["(cd ${{ srcdir }}/rtl/inc && ls && cd ../.. && find . -name 'a*.v')"],
  ["t=$(mktemp -d -p .); find $t ${{ srcdir }}/rtl -name '*.v'"],
  [`${CALL} \${{ srcdir }}/rtl`, `D=$1\nfind "$D" -name '*.v'`],
  [`${CALL} \${{ srcdir }}/rtl`, `echo 'Path(sys.argv[1]).rglob("*.v")'`],
  [`${CALL} \${{ srcdir }}`, `echo rtl/inc; find "$1" -name 'a*.v'`],
  ["cd ${{ srcdir }}/tools; mkdir -p x/y; pushd x/y; popd; cd ..; find . -name 'a*.v'"],
  ["cd ${{ srcdir }}/tools; cd ../rtl/inc; cd -; cd ..; find . -name 'a*.v'"],
  ["cd -P -- ${{ srcdir }}; find . -name 'a*.v'"],
  ["cd ${{ srcdir }}/tools; mkdir -p a\\ b/c; cd a\\ b/c; cd ../../..; find . -name 'a*.v'"],
  [`cd \${{ srcdir }}; ${CALL} .`, `echo rtl/inc; find "$1" -name 'a*.v'`],
  [`cd \${{ srcdir }}/tools; ${CALL} ..`, `echo rtl/inc; find "$1" -name 'a*.v'`],
  ["rtl=${{ srcdir }}/rtl; find $rtl -name '*.v'"],
  ["D=x; D=${{ srcdir }}; find $D -name 'a*.v'"],
  [CALL, `H=$(cd "$(dirname "$0")" && pwd)\ncd $H/../rtl\n(cd inc)\nfind . -name '*.v'`],
  [CALL, `cd "$(dirname "$0")/.."\nfind . -name 'a*.v'`],
  [CALL, `cd "${TOP}"\ngit ls-files 'a*.v'`],
  [CALL, `ROOT=$(cd $(dirname $0)/.. && pwd)\nfind $ROOT -name 'a*.v'`],
  [`echo 'Path(os.environ["X"]).glob("**/a*.v")'`],
  [CALL, `echo 'Path(__file__).parents[1].rglob("a*.v")'`],
  [`cd ${TOP}; ${CALL}`, "git ls-files 'a*.v'"],
])("the search of %j, with the script %j, counts for what it finds and no more", async (script, called = "") => {
  const p = project({ "flow.yaml": flow(task("t", script)), ...SOURCES, "tools/x.sh": called });
  track(p);
  expect(await runCounts(p, ["t"], [{}, { "other/c.v": "edited" }, { "rtl/a.v": "edited" }, {}])).toEqual([1, 0, 1, 0]);
});

test("a search counts in a folder too large to count by its name, and not in one that a variable puts elsewhere", async () => {
  const many = Object.fromEntries(Array.from({ length: 510 }, (_, at) => [`rtl/${at}.txt`, ""]));
  const script = "cd ${{ srcdir }}; find rtl $OUT -name '*.v'";
  const p = project({ "flow.yaml": flow(task("t", script)), ...SOURCES, ...many });
  track(p);
  expect(await runCounts(p, ["t"], [{}, { "other/c.v": "edited" }, { "rtl/a.v": "edited" }])).toEqual([1, 0, 1]);
});

test.each([
  ["source ${{ srcdir }}/setup", { setup: "echo $MODE" }],
  ["sh ${{ srcdir }}/run", { run: "#!/bin/sh\necho $MODE" }],
  ["make -C ${{ srcdir }}", { Makefile: "include Make.rules\n", "Make.rules": "all:\n\techo $(MODE)\n" }],
  ["cat ${{ srcdir }}/all.f", { "all.f": "+define+IN_${MODE}" }],
])("a variable counts in what %j reads, whatever its name", async (script, files) => {
  const p = project({ "flow.yaml": flow(task("t", script)), ...files });
  for (const MODE of ["a", "a", "b"]) await p.ok(["run", "t"], { env: { MODE } });
  expect(p.ran()).toEqual(["t", "t"]);
});

test("a variable that a makefile takes from the environment counts", async () => {
  const Makefile = "SIM ?= icarus\nall:\n\ttest $(WAVES)\n";
  const p = project({ "flow.yaml": flow(task("t", "make -C ${{ srcdir }}")), Makefile });
  const reasons = [];
  for (const env of [{ WAVES: "1" }, { WAVES: "1", OTHER: "1" }, { WAVES: "2" }, { WAVES: "2", SIM: "vlt" }]) {
    reasons.push(/variable \w+ changed|up to date/.exec((await p.ok(["run", "t"], { env })).output)?.[0]);
  }
  expect(reasons).toEqual([undefined, "up to date", "variable WAVES changed", "variable SIM changed"]);
});

test.each(["rtl/*.v", "./rtl/*.v", "rtl/*.{sv,v}", "rtl/*.*v"])(
  "%s is in a cached script's key, and a wildcard for reports is not",
  async (sources) => {
    const script = `mkdir out; touch out/a.rpt; ls out/*.rpt; cd "${TOP}"; cat ${sources} || true`;
    const p = project({ "flow.yaml": flow(task("t", script, { cache: true })), ...SOURCES });
    track(p);
    await p.ok(["run", "t"]);
    p.write({ "rtl/a.v": "edited", "out/b.rpt": "" });
    expect((await p.ok(["run", "t"])).output).toContain("(rtl/a.v changed)");
  },
);

test("what a cache key declares in vain is warned of, also when the result is restored", async () => {
  const p = project({ "flow.yaml": flow(task("t", "true", { cache: { files: ["hw/*.sv"], env: ["$WIDTH", "A"] } })) });
  await p.ok(["run", "t"]);
  const { output } = await p.ok(["run", "t", "--clean"]);
  expect(output.match(/restored +p.t|'\S+' in cache\.\w+/g)).toEqual([
    "restored   p.t",
    "'$WIDTH' in cache.env",
    "'hw/*.sv' in cache.files",
  ]);
});

test("a dated file that one task finds and writes still counts for another that finds it", async () => {
  const search = "cd ${{ srcdir }}; cat $(find . -name '*.v')";
  const tasks = [task("gen", `${search}; echo $$ $WIDTH >"$(echo ltr | rev)/gen.v"`), task("lint", search)];
  const p = project({ "flow.yaml": flow(tasks.join("\n")), ...SOURCES });
  track(p);
  for (let round = 0; round < 3; round++) await p.ok(["run", "gen", "--force"]);
  await p.ok(["run", "lint"]);
  await p.ok(["run", "gen"], { env: { WIDTH: "9" } });
  p.ran();
  await p.ok(["run", "lint"]);
  expect(p.ran()).toEqual(["lint"]);
});
