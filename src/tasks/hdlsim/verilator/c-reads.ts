/** What the C++ compiler and the linker read for a model, besides Verilator's own files. */
import fs from "node:fs";
import path from "node:path";
import { split } from "shlex";
import type { Environment } from "../../../core/environment.js";
import {
  findHeaders,
  findUnlisted,
  includeDirsOf,
  optionValues,
  readDepfile,
  systemDirsOf,
} from "../reads/c-headers.js";
import { type Found, foundIn, isFile, resolveFrom } from "../reads/found.js";
import { isOwnFile, type Model } from "./model.js";

const COMPILING = ["VM_USER_CFLAGS", "CXXFLAGS", "CPPFLAGS", "USER_CPPFLAGS", "OPT"];
const LINKING = ["VM_USER_LDLIBS", "LDFLAGS", "LDLIBS", "LOADLIBES", "LIBS", "USER_LDFLAGS", "USER_LDLIBS"];
const RUNS_COMMAND = /`[^`]*`|\$\(shell\s[^)]*\)|\$\$\([^)]*\)/;

/** The options that the flow and the environment give the two tools. */
export interface Flags {
  compiling: string[];
  linking: string[];
  /** The response files (`@FILE`), whose words are among those. */
  lists: string[];
  /** A command whose output is among them. */
  command?: string;
}

function wordsIn(text: string): string[] {
  try {
    return split(text);
  } catch {
    return text.split(/\s+/);
  }
}

/** `given` are the words on make's command line. */
export function flagsOf(model: Model, given: string[], env: Environment): Flags {
  const lists = new Set<string>();
  const textOf = (names: string[]): string =>
    names
      .flatMap((name) => [
        model.settings.get(name),
        env[name],
        ...given.map((word) => new RegExp(`^${name}[+:]?=(.*)`).exec(word)?.[1]),
      ])
      .join(" ");
  function expand(word: string): string[] {
    if (word.startsWith("-Wl,")) return word.split(",").slice(1).flatMap(expand);
    if (!word.startsWith("@")) return [word];
    const file = resolveFrom(model.dir, word.slice(1));
    if (lists.size === lists.add(file).size || !isFile(file)) return [];
    return wordsIn(fs.readFileSync(file, "utf8")).flatMap(expand);
  }
  const [compiling = [], linking = []] = [COMPILING, LINKING].map((names) => wordsIn(textOf(names)).flatMap(expand));
  const command = RUNS_COMMAND.exec(textOf([...COMPILING, ...LINKING]))?.[0];
  return { compiling, linking, lists: [...lists], command };
}

/** Every place where a library may be, whether it is there or not. */
function librariesOf({ dir }: Model, { linking }: Flags, env: Environment): string[] {
  const dirs = [...optionValues(linking, /^-L/), ...(env.LIBRARY_PATH?.split(path.delimiter) ?? [])];
  const names = optionValues(linking, /^-l/).flatMap((name) =>
    name.startsWith(":") ? name.slice(1) : [".so", ".dylib", ".a"].map((kind) => `lib${name}${kind}`),
  );
  return dirs.flatMap((folder) => names.map((name) => resolveFrom(dir, `${folder || "."}/${name}`)));
}

export function cReads(model: Model, flags: Flags, env: Environment): Found {
  const { compiling, linking, lists, command } = flags;
  const depfiles = fs.readdirSync(model.dir).filter((name) => name.endsWith(".d"));
  const spelt = new Set(depfiles.flatMap((name) => readDepfile(path.join(model.dir, name))));
  const read = [...spelt].map((name) => resolveFrom(model.dir, name)).filter((file) => !isOwnFile(model, file));
  const linked = linking.map((word) => resolveFrom(model.dir, word.replace(/^--[\w-]+=/, ""))).filter(isFile);
  // The compiler does not list what it finds in system folders, even where the user has named them.
  const [dirs, system] = [includeDirsOf(compiling, model.dir), systemDirsOf(env, model.dir)];
  const namesSystem = optionValues(compiling, /^-isystem/).length > 0;
  return foundIn(namesSystem ? findHeaders(read, [...dirs, ...system], true) : findUnlisted(read, dirs, system), {
    other: [...librariesOf(model, flags, env), ...linked, ...lists],
    unknown: command && `its C++ options come from a command, ${command}`,
  });
}
