import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { MANIFEST } from "../support/action";
import { REPOSITORY, temporaryDir, writeFiles } from "../support/project";

const read = (name) => fs.readFileSync(path.join(REPOSITORY, name), "utf8");
const WORKFLOWS = fs.readdirSync(path.join(REPOSITORY, ".github/workflows")).map((name) => `.github/workflows/${name}`);

test("the workflows pass actionlint", () => {
  const { status, stdout, error } = spawnSync("actionlint", WORKFLOWS, { cwd: REPOSITORY, encoding: "utf8" });
  expect({ status, stdout, error }).toEqual({ status: 0, stdout: "", error: undefined });
});

test("the reusable workflow passes on each of its inputs, and only inputs that the action has", () => {
  const text = read(".github/workflows/regression.yml");
  const { on, jobs } = parse(text);
  for (const name of Object.keys(on.workflow_call.inputs)) expect(text).toContain(`inputs.${name} `);
  const given = Object.values(jobs).map(({ steps }) => steps.find(({ uses }) => uses === "dvflow/run@v1").with);
  for (const inputs of given) {
    expect(Object.keys(MANIFEST.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)));
    for (const name of ["tasks", "working-directory", "args", "defines", "config", "cache-prefix"]) {
      expect(inputs[name]).toBe(`\${{ inputs.${name} }}`);
    }
  }
});

test("the manual names every input and output", () => {
  const manual = read("docs/action.md");
  for (const name of Object.keys({ ...MANIFEST.inputs, ...MANIFEST.outputs })) expect(manual).toContain(`\`${name}\``);
});

test("a release moves the major tag, unless a newer one exists or its tag is not the package's version", () => {
  const script = parse(read(".github/workflows/release.yml")).jobs.tag.steps.at(-1).run;
  const [origin, cwd] = [temporaryDir(), temporaryDir()];
  const git = (...args) => execFileSync("git", ["-c", "user.name=t", "-c", "user.email=t@localhost", ...args], { cwd });
  git("init", "-q", "--bare", origin);
  git("clone", "-q", origin, ".");
  function release(version, tag = `v${version}`) {
    writeFiles(cwd, { "package.json": JSON.stringify({ version }) });
    git("add", ".");
    git("commit", "-qm", version);
    git("tag", tag);
    const { status } = spawnSync("bash", ["-ec", script], { cwd, env: { ...process.env, TAG: tag } });
    return [status, `${git("-C", origin, "log", "-1", "--format=%s", "v1")}`.trim()];
  }
  expect(release("1.9.0")).toEqual([0, "1.9.0"]);
  expect(release("1.10.0")).toEqual([0, "1.10.0"]);
  expect(release("1.9.1")).toEqual([0, "1.10.0"]);
  expect(release("1.11.0", "v1.12.0")).toEqual([1, "1.10.0"]);
});
