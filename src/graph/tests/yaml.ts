import { stringify } from "yaml";
import type { Json } from "../../core/json.js";

/** In YAML 1.1, which quotes a view named `on` or `no` that older readers would take for a boolean. */
export function asYaml(value: Json): string {
  return stringify(value, { version: "1.1" }).trimEnd();
}
