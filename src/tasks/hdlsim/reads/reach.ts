import path from "node:path";
import { asText, asTexts } from "../../../core/json.js";
import type { BoundTask } from "../../../engine/implementation.js";
import { codeReader, matchesIn } from "./code.js";
import type { Found } from "./found.js";

/** What the code of an image can do when it runs, as far as its text shows. */
export interface Reach {
  /** How it can get at more than its arguments: "tb.sv calls $fopen". */
  outside?: string;
  /** The environment variables that it reads by name; `*` when it may read any. */
  variables: string[];
  /** It can learn where its sources were when it was compiled, or its text says so. */
  knowsItsPlace: boolean;
  /** It writes waves by itself, and to this file if the name is plain to see. */
  dumps: boolean;
  /** The relative folders of the wave files that it names. */
  dumpDirs: string[];
  dumpFile?: string;
}

/** The name often reaches `$dumpfile` through a macro. */
const WAVE_FOLDER = /"([\w.][\w./-]*)\/[^"/\n]+\.(?:vcd|fst|lxt2?)"/g;
const VERILOG_OUTSIDE =
  /\$(?:fopen[rwa]?|s?readmem\w*|writemem\w*|system|sdf_annotate|table_model|input|log|save|restart|get_?env|c\d*)\b|\$dumpfile\b(?!\s*\(\s*"[^"/]*"\s*\))|"DPI(?:-C)?"|`systemc_\w+|`pragma\s+protect\b|`protected\b/;
const VHDL_OUTSIDE = /\b(?:file|file_open|foreign|getenv)\b/i;
/** Every use but a declaration. */
const GETENV = /(?:getenv|\$get_env)\s*\(\s*(?!(?:input|string|const|char)\b)("\w+"(?=\s*\))|[^)])/gi;
const HDL_STARTS_PROGRAMS = /\$system\b|"DPI(?:-C)?"[^;(]*\b(?:system|popen)\b/;
const C_STARTS_PROGRAMS = /\b(?:system|popen)\s*\(|\benviron\b/;
const COMPILED = /^(?:simDir|simLib|systemVerilogDPI|verilogVPI)$/;

function withoutStrings(vhdl: string): string {
  return vhdl.replace(/'.'|"[^"\n]*"/g, "");
}

export function tellsPlace(text: string, { checkout, rundir }: BoundTask): boolean {
  return ["__FILE__", checkout, rundir].some((word) => text.includes(word));
}

/** The attributes with which a fileset tells a run of the variables that its code reads, and that of its inputs. */
export function variableAttributes({ variables }: Pick<Reach, "variables">, task: BoundTask): string[] {
  return [...new Set([...variables, ...variablesOfInputs(task)])].map((name) => `env=${name}`);
}

export function variablesOfInputs({ inputs }: BoundTask): string[] {
  const attributes = inputs.flatMap((item) => (COMPILED.test(asText(item.filetype)) ? asTexts(item.attributes) : []));
  return attributes.flatMap((attribute) => /^env=(.+)/.exec(attribute)?.[1] ?? []);
}

/** `words` are the compiler's arguments, whose macros are code too. */
export function reachOf(found: Found, words: string[], language: "verilog" | "vhdl", task: BoundTask): Reach {
  const [readHdl, readC] = [codeReader(language), codeReader("c")];
  const hdl = [
    ...found.hdl.map((file) => ({ name: path.basename(file), text: readHdl(file) })),
    { name: "a macro", text: language === "verilog" ? words.join("\n") : "" },
  ];
  const [hdlTexts, cTexts] = [hdl.map(({ text }) => text ?? ""), found.c.map((file) => readC(file) ?? "")];
  const texts = [...hdlTexts, ...cTexts];
  const ways = hdl.flatMap(({ name, text }) => {
    if (text === undefined) return [`${name} could not be read`];
    const way = (language === "vhdl" ? VHDL_OUTSIDE.exec(withoutStrings(text)) : VERILOG_OUTSIDE.exec(text))?.[0];
    return way ? [`${name} uses ${way}`] : [];
  });
  const variables = texts
    .flatMap((text) => matchesIn(text, GETENV))
    .map((argument) => (argument.length > 1 ? argument.slice(1, -1) : "*"));
  const startsPrograms =
    hdlTexts.some((text) => HDL_STARTS_PROGRAMS.test(text)) || cTexts.some((text) => C_STARTS_PROGRAMS.test(text));
  if (startsPrograms) variables.push("*");
  return {
    outside: ways[0] ?? (found.c[0] && `${path.basename(found.c[0])} is foreign code`),
    variables: [...new Set(variables)].sort(),
    knowsItsPlace: [...hdlTexts.slice(0, -1), ...cTexts].some((text) => tellsPlace(text, task)),
    dumps: texts.some((text) => text.includes("$dumpvars")),
    dumpDirs: [...new Set(texts.flatMap((text) => matchesIn(text, WAVE_FOLDER)))],
    dumpFile: texts.flatMap((text) => matchesIn(text, /\$dumpfile\s*\(\s*"([^"/\\]+)"\s*\)/g))[0],
  };
}
