import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { execa } from "execa";
import { expect, onTestFinished, test } from "vitest";
import { flow, project, REPOSITORY } from "../support/project.js";

const PYTHON = {
  "python/flow.yaml": flow("- {name: greet, shell: pytask, run: 'greet.py::greet'}"),
  "python/greet.py": `import pathlib
from dv_flow.mgr import TaskDataResult

async def greet(ctxt, input):
    pathlib.Path(input.rundir, "greeting.txt").write_text("hello from Python")
    return TaskDataResult()
`,
};

/** A repository that holds what a commit of this checkout would, and so no node_modules. */
async function cloneOf(dir) {
  const listed = await execa("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: REPOSITORY,
  });
  for (const name of [...listed.stdout.split("\0"), "dist"]) {
    const file = path.join(REPOSITORY, name);
    if (name && fs.existsSync(file)) fs.cpSync(file, path.join(dir, name), { recursive: true });
  }
  const git = (...args) =>
    execa("git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args], { cwd: dir });
  await git("init", "-q");
  await git("add", "-A");
  await git("commit", "-q", "--no-gpg-sign", "--no-verify", "-m", "A copy");
  return dir;
}

/** Stands in for the registry, and has nothing. */
async function emptyRegistry() {
  const requests = [];
  const server = http.createServer((request, response) => {
    requests.push(request.url);
    response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  return { requests, url: `http://127.0.0.1:${server.address().port}/` };
}

const SOURCES = {
  "the tarball": async (repository, npm) => {
    const [{ filename }] = JSON.parse((await npm(repository, "pack", "--json")).stdout);
    return path.join(repository, filename);
  },
  "a git URL": async (repository) => `git+${pathToFileURL(repository)}`,
};

test.each(Object.keys(SOURCES))(
  "installed from %s, dvflow and dvfm run the quickstart and a Python task",
  async (source) => {
    const p = project(PYTHON);
    fs.cpSync(path.join(REPOSITORY, "examples/quickstart"), p.path("quickstart"), {
      recursive: true,
      filter: (file) => path.basename(file) !== "rundir",
    });
    const [registry, prefix] = [await emptyRegistry(), path.join(p.base, "installed here")];
    const outside = Object.entries(p.env).filter(([name]) => !/^(npm_|NODE_PATH$|PYTHONPATH$)/i.test(name));
    const env = { ...Object.fromEntries(outside), PATH: `${prefix}/bin${path.delimiter}${p.env.PATH}` };
    const settings = [
      `--registry=${registry.url}`,
      `--cache=${p.base}/npm`,
      "--noproxy=127.0.0.1",
      "--no-audit",
      "--no-update-notifier",
    ];
    const npm = (cwd, ...args) => execa("npm", [...args, ...settings], { cwd, env, extendEnv: false });
    const repository = await cloneOf(path.join(p.base, "repository"));

    await npm(p.dir, "install", "--global", "--prefix", prefix, await SOURCES[source](repository, npm));
    fs.rmSync(repository, { recursive: true });
    expect(registry.requests).toEqual([]);

    for (const name of ["dvflow", "dvfm"]) {
      const run = (folder, ...args) => {
        p.remove(`${folder}/rundir`);
        return execa(path.join(prefix, "bin", name), ["run", ...args], { cwd: p.path(folder), env, extendEnv: false });
      };
      await run("quickstart", "sim-run", "--report", name);
      expect(p.read("quickstart/rundir/my_design.sim-run/sim.log")).toContain("Hello, World!");
      expect(p.read(`quickstart/${name}/index.html`)).toContain("Hello, World!");
      await run("python", "greet");
      expect(p.read("python/rundir/p.greet/greeting.txt")).toBe("hello from Python");
    }
  },
  600_000,
);
