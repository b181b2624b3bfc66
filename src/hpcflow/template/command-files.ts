import path from "node:path";
import { isMap } from "../../core/json.js";
import { type Location, messageOf } from "../../core/problem.js";
import type { Text, Written } from "../../flow/written.js";
import { byName, checkKeys, flagAt, listAt, mistake, required, text, unknown } from "./reading.js";

export interface CommandFile {
  label: string;
  /** Relative to the working directory, unless it is a pattern. */
  name: string;
  /** Stands for every file whose base name holds a match. */
  pattern?: RegExp;
}

function patternOf(name: Text): RegExp {
  const source = name.value.replaceAll("(?P<", "(?<").replaceAll("\\A", "^").replaceAll("\\Z", "$");
  try {
    return source.startsWith("(?i)") ? new RegExp(source.slice(4), "i") : new RegExp(source);
  } catch (error) {
    throw mistake(messageOf(error), name);
  }
}

function readCommandFile(written: Written): [string, CommandFile] {
  checkKeys(written, "a command file", ["label", "name", "doc"]);
  const label = text(required(written, "label", "a command file"), "'label'").value;
  const spec = required(written, "name", "a command file");
  const long = isMap(spec.value);
  if (long) checkKeys(spec, "a file's name", ["name", "is_regex"], ["args"]);
  const name = text(long ? required(spec, "name", "a file's name") : spec, "'name'");
  if (long && flagAt(spec, "is_regex")) return [label, { label, name: name.value, pattern: patternOf(name) }];
  if (path.isAbsolute(name.value) || /^\.\.?(\/|$)/.test(path.normalize(name.value))) {
    throw mistake(`the file '${name.value}' must lie inside the element's working directory`, name);
  }
  return [label, { label, name: name.value }];
}

export function readCommandFiles(components: Written | undefined): Map<string, CommandFile> {
  return byName(listAt(components, "command_files"), "command file", readCommandFile);
}

export function fileLabelled(files: Map<string, CommandFile>, label: string, at: Location): CommandFile {
  const file = files.get(label);
  if (!file) throw unknown("there is no command file", label, files.keys(), at);
  return file;
}
