import { isMap } from "../core/json.js";
import { yaml } from "../core/libraries.js";
import { userError } from "../core/problem.js";
import { readText } from "../core/text.js";

/** dfm's list: `caches: [{type: directory, path, writable}]`, in YAML or JSON. Like dfm, it passes over other types. */
export function readLocationList(file: string): { dir: string; writable: boolean }[] {
  const { isNode, LineCounter, parseDocument } = yaml();
  const lineCounter = new LineCounter();
  const document = parseDocument(readText(file), { lineCounter, prettyErrors: false, version: "1.1" });
  const mistake = (message: string, offset = 0) => {
    const { line, col } = lineCounter.linePos(offset);
    return userError(message, { file, line, column: col });
  };
  const [error] = document.errors;
  if (error) throw mistake(error.message, error.pos[0]);
  const content: unknown = document.toJS();
  if (!isMap(content) || !Array.isArray(content.caches)) throw mistake("expected a list named 'caches'");
  return content.caches.flatMap((entry, index) => {
    const node = document.getIn(["caches", index], true);
    const offset = isNode(node) ? node.range?.[0] : 0;
    if (isMap(entry) && (entry.type ?? "directory") !== "directory") return [];
    if (!isMap(entry) || typeof entry.path !== "string") throw mistake("each cache needs a 'path'", offset);
    const { writable = true } = entry;
    if (typeof writable !== "boolean") throw mistake("'writable' must be true or false", offset);
    return { dir: entry.path, writable };
  });
}
