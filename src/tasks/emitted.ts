import path from "node:path";
import { FILESET, type NewItem } from "../core/item.js";
import { asText, type JsonMap } from "../core/json.js";
import type { BoundTask } from "../engine/implementation.js";

/** An item as a script or function wrote it, with its type's defaults and an absolute base. */
export function completeItem(written: JsonMap, type: string, task: BoundTask): NewItem {
  const { src: _src, seq: _seq, ...fields } = written;
  const item: NewItem = { ...task.types.get(type), ...fields, type };
  if (type === FILESET || item.basedir === ".") item.basedir = path.resolve(task.dir, asText(item.basedir));
  return item;
}
