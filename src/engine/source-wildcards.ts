import { HEADER_TYPES } from "../core/item.js";
import { hasWildcard, wildcard } from "../core/wildcard.js";

const HDL_OR_C = [...HEADER_TYPES, "vhd", "vhdl", "c", "cpp"];
const LIST = /\{([^{}]*)\}(?=[^{}]*$)/;

/** What a wildcard's last name matches, if it asks for HDL or C by its extension, as `*.sv`, `*.{v,sv}` and `*.*v` do. */
export function sourceNamesOf(pattern: string): string[] {
  const name = pattern.slice(pattern.lastIndexOf("/") + 1);
  const names = LIST.exec(name)?.[1]
    ?.split(",")
    .map((choice) => name.replace(LIST, () => choice)) ?? [name];
  return names.filter((one) => {
    const extension = /\.([^.]*)$/.exec(one)?.[1] ?? "";
    if (!hasWildcard(extension)) return HDL_OR_C.includes(extension);
    const matcher = wildcard(extension);
    return /\w/.test(extension) && HDL_OR_C.some((type) => matcher.test(type));
  });
}
