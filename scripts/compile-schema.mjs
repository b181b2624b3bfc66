// Compiles the flow schema to plain code, since ajv takes 124 ms to do so at run time and the result loads in 4.
import fs from "node:fs";
import Ajv from "ajv";
import standaloneCode from "ajv/dist/standalone/index.js";

const root = new URL("../", import.meta.url);
const out = new URL("src/flow/generated/", root);
const schema = JSON.parse(fs.readFileSync(new URL("schema/flow.schema.json", root), "utf8"));

const ajv = new Ajv({
  code: { source: true, esm: true },
  allErrors: true,
  // Errors then carry their part of the schema, in which a misspelt key's near matches are sought.
  verbose: true,
  messages: false,
  inlineRefs: false,
  strictTypes: false,
  keywords: ["x-unknown-keys"],
});
// ajv copies its list of errors for each one that it adds, which takes minutes for a large file that is wrong throughout.
const code = standaloneCode(ajv, ajv.compile(schema)).replace(
  /vErrors\.concat\(([\w.]+)\)/g,
  "$1.reduce((all, error) => (all.push(error), all), vErrors)",
);
if (code.includes("require(")) throw new Error("the schema uses a keyword that needs ajv at run time");

fs.mkdirSync(out, { recursive: true });
fs.writeFileSync(new URL("validate.js", out), code);
fs.writeFileSync(
  new URL("validate.d.ts", out),
  `import type { ValidateFunction } from "ajv";\n\nexport declare const validate: ValidateFunction;\n`,
);
