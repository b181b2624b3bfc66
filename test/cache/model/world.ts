/** The machines on which a design is run, and what a run leaves on them. */
import fs from "node:fs";
import path from "node:path";
import { sha256 } from "../../../src/core/digest";
import { findProgram } from "../../../src/core/files";
import { writeFiles } from "../../support/project";
import { filesOf } from "./design";

const INHERITED = Object.entries(process.env).filter(([name]) => /^(PATH|LANG|LC_ALL)$/.test(name));

export const remove = (file) => fs.rmSync(file, { recursive: true, force: true, maxRetries: 5 });

/** Makes the folder of what is installed on every machine. */
export function install(outside) {
  const compiler = (version) => `#!/bin/sh
[ "$1" != -V ] || { echo "Icarus Verilog version 11.${version}"; exit; }
exec ${findProgram("iverilog", process.env.PATH)} "-DTOOL=${version}$IVERILOG_VPI_MODULE_PATH" "$@"
`;
  writeFiles(outside, {
    "library.bash": fs.readFileSync(path.join(import.meta.dirname, "library.bash")),
    "simulator0/iverilog": compiler(0),
    "simulator1/iverilog": compiler(1),
    "tools0/model-tool": "#!/bin/sh\necho first tool\n",
    "tools1/model-tool": "#!/bin/sh\necho second tool\n",
  });
}

/** A machine with an empty store and no checkout yet. Every one has a path of its own. */
export function newMachine(world) {
  const number = world.machines++;
  const home = path.join(world.base, `m${number}`);
  const checkout = path.join(home, ["work", "a longer/place é"][number % 2]);
  fs.mkdirSync(path.join(checkout, ".git"), { recursive: true });
  return { home, checkout, written: {} };
}

/** Brings the checkout up to date, as git would. With `keepTimes` an edit hides behind the file's old time. */
export function checkOut({ design, outside }, machine, keepTimes = false) {
  const project = path.join(machine.checkout, design.folder);
  if (machine.folder && machine.folder !== design.folder)
    fs.renameSync(path.join(machine.checkout, machine.folder), project);
  const files = filesOf(design, outside);
  for (const name of Object.keys(machine.written)) if (!(name in files)) remove(path.join(project, name));
  for (const [name, content] of Object.entries(files)) {
    if (machine.written[name] === content) continue;
    const before = fs.statSync(path.join(project, name), { throwIfNoEntry: false });
    writeFiles(project, { [name]: content });
    if (before && keepTimes) fs.utimesSync(path.join(project, name), before.atimeMs / 1000, before.mtimeMs / 1000);
  }
  if (machine.link !== design.link) {
    remove(path.join(project, "hidden/link"));
    fs.symlinkSync(design.link, path.join(project, "hidden/link"));
  }
  const version = path.join(outside, "version");
  if (!fs.existsSync(version) || fs.readFileSync(version, "utf8") !== `${design.version}\n`) {
    fs.writeFileSync(version, `${design.version}\n`);
  }
  Object.assign(machine, { written: files, folder: design.folder, link: design.link });
}

/** Where and how a run of the design starts on a machine. */
export function launchOf({ design, outside }, machine) {
  const root = path.join(machine.checkout, design.folder);
  const env = {
    ...Object.fromEntries(INHERITED),
    ...design.env,
    PATH: `${outside}/tools${design.tools}:${outside}/simulator${design.simulator}:${process.env.PATH}`,
    HOME: machine.home,
    XDG_CACHE_HOME: path.join(machine.home, "cache"),
  };
  return { root, cwd: design.fromTop ? machine.checkout : root, env };
}

function describe(file, checkout) {
  const stats = fs.lstatSync(file, { throwIfNoEntry: false });
  if (!stats) return "absent";
  if (stats.isSymbolicLink()) return `link to ${fs.readlinkSync(file)}`;
  if (stats.isDirectory()) {
    return Object.fromEntries(fs.readdirSync(file).map((name) => [name, describe(path.join(file, name), checkout)]));
  }
  const text = fs.readFileSync(file, "utf8").replaceAll(checkout, "<checkout>");
  return `${(stats.mode & 0o777).toString(8)} ${text.length > 10_000 ? sha256(text) : text}`;
}

const VERDICTS = { ran: "passed", fresh: "passed", restored: "passed" };

/** All that a user can see of a run, but for which tasks it reused. Files count for the tasks that `isWanted`. */
export function outcomeOf({ design }, machine, { status, tasks }, isWanted) {
  const outcome = { passed: status === 0 };
  for (const { name, state, rundir, markers } of tasks) {
    if (!/^p\.(t\d|plain|sweep\.|image|sim)/.test(name) || state === "skipped") continue;
    outcome[name] = { verdict: VERDICTS[state] ?? state, markers: markers.map(({ msg }) => msg) };
    // A compiled image holds the addresses of the process that made it.
    if (!(state in VERDICTS) || !isWanted(name) || name === "p.image") continue;
    outcome[name].files = describe(name === "p.sim" ? path.join(rundir, "sim.log") : rundir, machine.checkout);
    const task = design.tasks.find((one) => name === `p.${one.name}`);
    const generated = task?.generates && path.join(machine.checkout, design.folder, "generated", task.mark);
    if (generated) outcome[name].generated = describe(generated, machine.checkout);
  }
  return outcome;
}
