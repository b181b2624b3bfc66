import fs from "node:fs";
import path from "node:path";
import { isWithin, statOf } from "../../../core/files.js";

export const MODEL_DIR = "obj_dir";

/** The C++ and makefiles that Verilator has written. */
export interface Model {
  dir: string;
  /** What their names start with, such as `Vtb`. */
  prefix: string;
  /** The variables that the makefiles set. */
  settings: Map<string, string>;
  /** Verilator's installation. */
  root: string;
}

/** The plain assignments of a makefile. */
export function readSettings(...makefiles: string[]): Map<string, string> {
  const settings = new Map<string, string>();
  for (const file of makefiles) {
    const text = fs.readFileSync(file, "utf8").replace(/\s*\\\n[ \t]*/g, " ");
    for (const [, name = "", operator, value = ""] of text.matchAll(/^(\w+) *([+?:]?)=(.*)/gm)) {
      settings.set(name, `${operator === "+" ? (settings.get(name) ?? "") : ""} ${value}`.trim());
    }
  }
  return settings;
}

export function readModel(taskDir: string): Model | undefined {
  const dir = path.join(taskDir, MODEL_DIR);
  const classes = statOf(dir) && fs.readdirSync(dir).find((name) => name.endsWith("_classes.mk"));
  if (!classes) return undefined;
  const prefix = classes.slice(0, -"_classes.mk".length);
  const settings = readSettings(path.join(dir, `${prefix}.mk`), path.join(dir, classes));
  return { dir, prefix, settings, root: path.resolve(dir, settings.get("VERILATOR_ROOT") ?? "") };
}

/** Whether it is one that Verilator ships or has written. */
export function isOwnFile(model: Model, file: string): boolean {
  return isWithin(path.join(model.root, "include"), file) || isWithin(model.dir, file);
}

/** The words of the settings with these names. */
export function listed(model: Model, ...names: string[]): string[] {
  return names.flatMap((name) => model.settings.get(name)?.split(/\s+/) ?? []).filter(Boolean);
}
