/** What can happen between two runs. Each move takes the world and its source of chance. */
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { DAMAGE, DEFAULT_REF } from "../../support/service/records";
import { filesBelow } from "../results";
import { randomTask } from "./design";
import { toBeKilled } from "./doors";
import { checkOut, launchOf, newMachine, remove } from "./world";

const MAX_TASKS = 8;

/** Values come from a few, so that old states return and old results are reused. */
const another = (value, random) => (Number(value) + 1 + random.below(2)) % 3;

function edit(folder) {
  return ({ design: { files } }, random) => {
    const name = random.pick(Object.keys(files).filter((file) => file.startsWith(folder)));
    files[name] = `${name} ${another(/\d\n/.exec(files[name])?.[0] ?? 0, random)}\n`;
  };
}

function editHdl(name) {
  return ({ design: { files } }, random) => {
    files[name] = files[name].replace(/\b\d(?=[,;\n])/, (digit) => `${another(digit, random)}`);
  };
}

function toggle(name, content = `${name} 0\n`) {
  return ({ design: { files } }) => {
    if (name in files) delete files[name];
    else files[name] = content;
  };
}

function vary(holderOf, field) {
  return (world, random) => {
    const holder = holderOf(world, random);
    const value = another(holder[field] ?? 0, random);
    holder[field] = holder === world.design.env ? `${value}` : value;
  };
}

const theDesign = ({ design }) => design;
const theEnvironment = ({ design }) => design.env;
const anyTask = ({ design }, random) => random.pick(design.tasks);

function flip(field, a, b) {
  return ({ design }) => {
    design[field] = design[field] === a ? b : a;
  };
}

export const EDITS = {
  "edit an input": edit("inputs/"),
  "add or remove an input": toggle("inputs/one/c.txt"),
  "reorder inputs": ({ design }) => design.tasks.map((task) => task.sets.reverse()),
  "change a define": vary(theDesign, "define"),
  "edit a header": edit("include/"),
  "edit a named file": edit("named/"),
  "edit a declared file": edit("globbed/"),
  "add or remove a declared file": toggle("globbed/b.txt"),
  "edit an undeclared file": edit("hidden/"),
  "add or remove a listed file": toggle("listed/b.txt"),
  "add or remove a file that is looked for": toggle("optional"),
  "point a link elsewhere": flip("link", "b.txt", "c.txt"),
  "edit a module": editHdl("hdl/top.sv"),
  "edit an included file": editHdl("hdl/later/word.svh"),
  "shadow an included file": toggle("hdl/first/word.svh", "localparam WORD = 7;\n"),
  "edit what a simulation reads": editHdl("hdl/data.txt"),
  "change the simulator": flip("simulator", 0, 1),
  "change a variable that steers the simulator": vary(theEnvironment, "IVERILOG_VPI_MODULE_PATH"),
  "change a command": vary(anyTask, "salt"),
  "change a parameter": vary(anyTask, "width"),
  "change a shell": flip("shell", "bash", "sh"),
  "change an exported variable": vary(theDesign, "exported"),
  "change a named variable": vary(theEnvironment, "NAMED"),
  "change a declared variable": vary(theEnvironment, "DECLARED"),
  "change the runner image": vary(theEnvironment, "ImageVersion"),
  "change what cache.hash gives": vary(theDesign, "version"),
  "change the search path": flip("tools", 0, 1),
  "change a comment": vary(theDesign, "comment"),
  "rename the project's folder": flip("folder", "chip", "core"),
  "run from another folder": flip("fromTop", false, true),
  "reorder a matrix"({ design }) {
    design.cells = design.cells.length === 2 ? [3, ...design.cells.reverse()] : design.cells.slice(1);
  },
  "break or mend an input"(world, random) {
    const { files } = world.design;
    const broken = Object.keys(files).find((name) => files[name] === "FAIL\n");
    const name = broken ?? random.pick(Object.keys(files).filter((file) => !file.startsWith("hdl/")));
    files[name] = broken ? `${name} 0\n` : "FAIL\n";
  },
  "rename a task"({ design }, random) {
    const task = random.pick(design.tasks);
    const [old, name] = [task.name, task.name === task.mark ? `${task.mark}x` : task.mark];
    for (const other of design.tasks) other.needs = other.needs.map((need) => (need === old ? name : need));
    task.name = name;
  },
  "add or remove a need"({ design }, random) {
    const at = 1 + random.below(design.tasks.length - 1);
    const [task, { name }] = [design.tasks[at], design.tasks[random.below(at)]];
    task.needs = task.needs.includes(name) ? task.needs.filter((need) => need !== name) : [...task.needs, name];
  },
  "add or remove a task"({ design: { tasks }, steps }, random) {
    if (tasks.length > 3 + random.below(MAX_TASKS - 3)) tasks.pop();
    else tasks.push(randomTask(random, `t${MAX_TASKS + steps}`, tasks));
  },
};

function freshMachine(world) {
  remove(world.machine.home);
  world.machine = newMachine(world);
}

export const MOVES = {
  "take a fresh machine": freshMachine,
  "take a fresh machine on another branch"(world, random) {
    world.ref = random.pick([DEFAULT_REF, "refs/pull/1/merge", "refs/pull/2/merge"]);
    freshMachine(world);
  },
  "move the checkout"({ machine, steps }) {
    const checkout = path.join(machine.home, `moved-${steps}`);
    fs.renameSync(machine.checkout, checkout);
    machine.checkout = checkout;
  },
  "remove the run directory": (world) => remove(path.join(launchOf(world, world.machine).cwd, "rundir")),
  "touch every source"({ machine }) {
    const now = new Date();
    for (const name of Object.keys(machine.written))
      fs.utimesSync(path.join(machine.checkout, machine.folder, name), now, now);
  },
};

function harm(files, random) {
  for (const file of files) {
    const bytes = fs.readFileSync(file);
    const at = random.below(bytes.length + 1);
    const how = random.pick(["remove", "cut", "flip"]);
    if (how === "remove") remove(file);
    else fs.writeFileSync(file, how === "cut" ? bytes.subarray(0, at) : bytes.map((byte, n) => byte ^ (n === at)));
  }
}

const filesIn = (dir) => (fs.existsSync(dir) ? filesBelow(dir) : []);
const rundirOf = (world) => path.join(launchOf(world, world.machine).cwd, "rundir");

export const DAMAGES = {
  "damage the service's entries"(world, random) {
    const { records, entries } = world.service;
    const stored = random.some(entries(), 50);
    if (stored.length > 0) DAMAGE[random.pick(Object.keys(DAMAGE))](records, stored);
    freshMachine(world);
  },
  "damage the store"(world, random) {
    harm(random.some(filesIn(path.join(world.machine.home, "cache")), 30), random);
    remove(rundirOf(world));
  },
  "damage a cached task's files"(world, random) {
    for (const { name, cache } of world.design.tasks) {
      const files = cache === "none" ? [] : filesIn(path.join(rundirOf(world), `p.${name}`));
      harm(
        random.some(files, 20).filter((file) => !file.endsWith(".log")),
        random,
      );
    }
    harm(random.some(filesIn(path.join(world.machine.checkout, world.machine.folder, "generated")), 50), random);
  },
  "damage the run directory's records": (world, random) => harm(filesIn(path.join(rundirOf(world), ".dvflow")), random),
};

/** Makes a task run, and calls `meanwhile` when it is halfway. The task goes on once that returns. */
async function interrupt(world, random, door, meanwhile, cancels) {
  const task = random.pick(world.design.tasks);
  task.salt = another(task.salt, random);
  checkOut(world, world.machine);
  const cue = path.join(world.base, `cue-${world.steps}`);
  const stop = new AbortController();
  const targets = world.design.tasks.map(({ name }) => name);
  const request = {
    targets,
    download: "needed",
    env: { STOP_AT: task.mark, CUE: cue },
    cancel: cancels && stop.signal,
  };
  let over = false;
  const done = door(world, world.machine, request).finally(() => {
    over = true;
  });
  while (!over && !fs.existsSync(cue)) await sleep(5);
  meanwhile();
  stop.abort();
  if (cancels) await done;
  // The task comes by again if the run goes back for files that have gone from the cache.
  do {
    remove(cue);
    await sleep(5);
  } while (!over);
  await done;
}

export const INTERRUPTIONS = {
  "cancel a run": (world, random) => interrupt(world, random, world.door, () => {}, true),
  "kill a run": (world, random) => interrupt(world, random, toBeKilled, () => {}, true),
  async "edit every source during a run, and undo that afterwards"(world, random) {
    const { files } = world.design;
    const meanwhile = () => {
      world.design.files = Object.fromEntries(Object.keys(files).map((name) => [name, "for a moment\n"]));
      checkOut(world, world.machine);
    };
    await interrupt(world, random, world.door, meanwhile, undefined);
    world.design.files = files;
  },
};
