import fs from "node:fs";
import path from "node:path";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { REPOSITORY } from "../support/project.js";

const schema = JSON.parse(fs.readFileSync(path.join(REPOSITORY, "schema/flow.schema.json"), "utf8"));

function keysIn(part, found = []) {
  if (typeof part !== "object" || part === null) return found;
  found.push(...Object.entries(part.properties ?? {}));
  for (const inner of Object.values(part)) keysIn(inner, found);
  return found;
}

test("the schema describes every key, for editors", () => {
  const described = ({ description, $ref }) => description ?? schema.definitions[$ref?.split("/").at(-1)]?.description;
  expect(keysIn(schema).length).toBeGreaterThan(100);
  expect(keysIn(schema).filter(([, key]) => !described(key))).toEqual([]);
});

test("the schema serves a validator that knows nothing of dvflow", () => {
  const validate = new Ajv({ strict: false }).compile(schema);
  const flow = parse(fs.readFileSync(path.join(import.meta.dirname, "everything.yaml"), "utf8"));
  expect(validate(flow)).toBe(true);
  flow.package.tasks[0].neds = [];
  expect(validate(flow)).toBe(false);
});

test("the reference names every key of a package, a task and a strategy", () => {
  const reference = fs.readFileSync(path.join(REPOSITORY, "docs/language.md"), "utf8");
  const blocks = ["package", "task", "strategy", "control", "config", "parameterDefinition"];
  const keys = blocks.flatMap((block) => Object.keys(schema.definitions[block].properties));
  expect(keys.filter((key) => !new RegExp(`[\`{ ]${key}[\`:]`).test(reference))).toEqual([]);
});
