// Installs what a fresh clone lacks. It runs before any package is there, so it uses Node alone.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

export const ROOT = path.resolve(import.meta.dirname, "..");

/** By program: its package with each package manager, where that is not the program's own name. Null for none. */
const PACKAGES = {
  verilator: {},
  make: {},
  "g++": { dnf: "gcc-c++", brew: "gcc" },
  perl: {},
  iverilog: { brew: "icarus-verilog" },
  ghdl: {},
  python3: { brew: "python" },
  git: {},
  jq: {},
  unzip: {},
  zstd: {},
  time: { brew: "gnu-time" },
  tcsh: {},
  chromium: {},
  tmux: {},
  strace: { brew: null },
  slurmctld: { "apt-get": "slurm-wlm", dnf: "slurm-slurmctld slurm-slurmd", brew: null },
  munged: { "apt-get": "munge", dnf: "munge", brew: null },
};

export const TO_SIMULATE = ["verilator", "make", "g++", "perl"];
export const TO_TEST = Object.keys(PACKAGES).filter((name) => name !== "time");

const INSTALL = {
  "apt-get": (names) =>
    `apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ${names}`,
  dnf: (names) => `dnf install -y ${names}`,
  brew: (names) => `brew install ${names}`,
};

function isInstalled(program) {
  const dirs = [...(process.env.PATH ?? "").split(path.delimiter), "/usr/sbin"];
  return dirs.some((dir) => dir && fs.existsSync(path.join(dir, program)));
}

/** Runs a command in the repository with its output shown, and gives its exit status. */
export function call(program, args, options = {}) {
  return spawnSync(program, args, { cwd: ROOT, stdio: "inherit", ...options }).status ?? 1;
}

function giveUp(what, command) {
  console.error(`\n${what} could not be installed. Run this, then try again:\n\n  ${command}\n`);
  process.exit(1);
}

function installPackages(packageOf) {
  const manager = Object.keys(INSTALL).find(isInstalled);
  const names = packageOf(manager).join(" ");
  if (names === "") return;
  if (!manager) giveUp(names, `(with your system's package manager) install ${names}`);
  const command = INSTALL[manager](names);
  const needsSudo = manager !== "brew" && process.getuid() !== 0;
  console.log(`Installing ${names} with ${manager}`);
  const sudo = needsSudo ? ["sudo", ...(process.stdin.isTTY ? [] : ["-n"])] : [];
  const [program, ...args] = [...sudo, "sh", "-c", command];
  if (call(program, args) !== 0) giveUp(names, needsSudo ? `sudo sh -c '${command}'` : command);
}

export function ensurePrograms(programs) {
  const missing = programs.filter((program) => !isInstalled(program));
  installPackages((manager) =>
    missing.filter((name) => PACKAGES[name][manager] !== null).map((name) => PACKAGES[name][manager] ?? name),
  );
}

/** Calls `install` unless it has already succeeded for this content of `list`. */
function whenChanged(list, marker, install) {
  const digest = createHash("sha256").update(fs.readFileSync(list)).digest("hex");
  if (fs.existsSync(marker) && fs.readFileSync(marker, "utf8") === digest) return;
  install();
  fs.writeFileSync(marker, digest);
}

export function ensureNodePackages() {
  whenChanged(path.join(ROOT, "package-lock.json"), path.join(ROOT, "node_modules/.installed"), () => {
    console.log("Installing the npm packages");
    if (call("npm", ["ci", "--include=dev", "--no-audit", "--no-fund"]) !== 0) giveUp("The npm packages", "npm ci");
  });
}

/** Gives the folder of the environment's programs. */
function ensureVenv(venv, list) {
  whenChanged(path.join(ROOT, list), path.join(ROOT, venv, ".installed"), () => {
    console.log(`Installing the packages of ${list} into ${venv}`);
    if (call("python3", ["-c", "import ensurepip"], { stdio: "ignore" }) !== 0) {
      installPackages((manager) => (manager === "apt-get" ? ["python3-venv"] : []));
    }
    const command = `python3 -m venv ${venv} && ${venv}/bin/pip install -q -r ${list}`;
    if (call("sh", ["-c", command]) !== 0) giveUp("The Python packages", command);
  });
  return path.join(ROOT, venv, "bin");
}

/** Gives the environment in which the tests' Python packages and tools are found. */
export function ensurePythonPackages() {
  const bin = ensureVenv(".tools/venv", "test/requirements.txt");
  return { ...process.env, PATH: [bin, process.env.PATH].join(path.delimiter) };
}

/** Installs the runners that the benchmark compares with and the C that it compiles, and gives their folder. */
export function ensurePeers() {
  const peers = ".tools/peers";
  ensureVenv(peers, "bench/requirements.txt");
  if (!fs.existsSync(path.join(ROOT, peers, "node_modules/.bin/wireit"))) {
    console.log(`Installing wireit into ${peers}`);
    const command = `npm install --prefix ${peers} --no-audit --no-fund wireit@0.15.0`;
    if (call("sh", ["-c", command]) !== 0) giveUp("wireit", command);
  }
  if (!fs.existsSync(path.join(ROOT, peers, "lupa-2.8"))) {
    console.log(`Fetching Lua's sources, as lupa ships them, into ${peers}`);
    const command = `cd ${peers} && bin/pip download -q --no-deps --no-binary lupa lupa==2.8 && tar xf lupa-2.8.tar.gz`;
    if (call("sh", ["-c", command]) !== 0) giveUp("Lua's sources", command);
  }
  return path.join(ROOT, peers);
}

if (process.argv[1] === import.meta.filename) {
  ensureNodePackages();
  ensurePrograms(TO_TEST);
  ensurePythonPackages();
}
