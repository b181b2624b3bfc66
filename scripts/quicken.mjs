// Rewrites of ncc's output that make it start and run sooner, and leave its meaning as it is.

/** Node 20 parses a module twice when an arrow function wraps it, which is a quarter of the cache client's start. */
const withPlainWrappers = (source) => source.replace(/^(\/\*{3}\/ \()(\([^()]*\)) => \{$/gm, "$1function$2 {");

const MODULE_START = /^(?=\/\*{3}\/ \d+:$)/m;
const EXPORT = /^((?:\/\* harmony export \*\/ )? {2}[\w$]+: )\(\) => \(\/\* (?:binding|reexport) \*\/ (\w+)\)/gm;
const GETTER = "{ enumerable: true, get: definition[key] }";

/** webpack puts a getter before every export. A declared function that is never assigned can do without. */
function withDirectExports(module) {
  const declared = new Set([...module.matchAll(/^(?:async )?function\*? (\w+)\(/gm)].map(([, name]) => name));
  for (const [, name] of module.matchAll(/(?<![.\w$])(\w+) *=[^=>]/g)) declared.delete(name);
  return module.replace(EXPORT, (whole, start, name) => (declared.has(name) ? `${start}{ value: ${name} }` : whole));
}

/** `isEntry` for the file that holds webpack's own functions. */
export function quicken(source, isEntry) {
  const quick = withPlainWrappers(source).split(MODULE_START).map(withDirectExports).join("");
  if (!isEntry) return quick;
  if (!quick.includes(GETTER)) throw new Error("webpack defines its exports in a new way");
  return quick.replace(GETTER, `definition[key].value ? { enumerable: true, ...definition[key] } : ${GETTER}`);
}
