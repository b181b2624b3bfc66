import fs from "node:fs";
import path from "node:path";
import { REPOSITORY } from "../support/project.js";

export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...fs
    .readdirSync(path.join(REPOSITORY, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const read = (page) => fs.readFileSync(path.join(REPOSITORY, page), "utf8");
