import path from "node:path";
import { expect, test } from "vitest";
import { flow, project } from "../support/project.js";

const BROKEN = "int a;\nint b = nope;\n";

async function placesAfter(script, files) {
  const p = project({ ...files, "flow.yaml": flow(`- {name: t, run: ${JSON.stringify(script)}}`) });
  await p.fails(["run", "t", "--report", "report"]);
  const { markers } = p.json("report/report.json").tasks[0];
  return markers.map(
    ({ loc }) => `${path.isAbsolute(loc.path) ? path.relative(p.dir, loc.path) : `?${loc.path}`}:${loc.line}`,
  );
}

test.each([
  ['cd "${{ srcdir }}/ip/my uart" && gcc -c c/a.c'],
  ["cd $DFM_SRCDIR\n(cd c; true)\npushd ip; cd my\\ uart\ngcc -c c/a.c"],
  ['make -s -C "$DFM_SRCDIR/ip/my uart"'],
])("a path starts where the script went: %j", async (script) => {
  const files = { "ip/my uart/c/a.c": BROKEN, "ip/my uart/Makefile": "all: ; gcc -c c/a.c\n", "c/b.c": "" };
  expect(await placesAfter(script, files)).toEqual(["ip/my uart/c/a.c:2"]);
});

test("a namesake in the project's root is not taken for it, nor one of two that may be meant", async () => {
  const files = { "a.c": "", "x/a.c": BROKEN, "y/a.c": "" };
  expect(await placesAfter("cd $DFM_SRCDIR; cd x; gcc -c a.c", files)).toEqual(["x/a.c:2"]);
  expect(await placesAfter("cd $DFM_SRCDIR/y; true; cd ../x; gcc -c a.c", files)).toEqual(["?a.c:2"]);
});

test("a file that the script made comes before a namesake in a folder that it only looked at", async () => {
  const script = "echo 'int a = nope;' >a.c; (cd $DFM_SRCDIR/sw && ls); gcc -c a.c";
  expect(await placesAfter(script, { "sw/a.c": "" })).toEqual(["rundir/p.t/a.c:1"]);
});

test("an error in a library's template is marked where the project uses it", async () => {
  const source = "#include <algorithm>\nstruct P {} p[2];\nvoid f() { std::sort(p, p + 2); }\n";
  const places = await placesAfter("g++ -fsyntax-only $DFM_SRCDIR/t.cpp", { "t.cpp": source });
  expect(new Set(places)).toEqual(new Set(["t.cpp:3"]));
});

test.each([
  ["cd vendor; true; cd ..; gcc -c a.c"],
  ["cd vendor; true; cd -; gcc -c a.c"],
  ["(cd vendor && true); gcc -c a.c"],
  ["# cd vendor first\ngcc -c a.c"],
  ["gcc -c a.c || exit; cd vendor"],
])("the project's root comes first where the script may have worked there: %j", async (script) => {
  expect(await placesAfter(`cd $DFM_SRCDIR\n${script}`, { "a.c": BROKEN, "vendor/a.c": "" })).toEqual(["a.c:2"]);
});
