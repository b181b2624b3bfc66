import path from "node:path";
import { codeReader, matchesIn } from "./code.js";
import type { Found } from "./found.js";

/** What the code of an image can do when it runs, as far as its text shows. */
export interface Reach {
  /** How it can get at more than its arguments: "tb.sv calls $fopen". */
  outside?: string;
  /** The environment variables that it reads by name; `*` when it may read any. */
  variables: string[];
  /** It can learn where its sources were when it was compiled. */
  knowsItsPlace: boolean;
  /** It writes waves by itself, and to this file if the name is plain to see. */
  dumps: boolean;
  dumpFile?: string;
}

const VERILOG_OUTSIDE =
  /\$(?:fopen[rwa]?|s?readmem\w*|writemem\w*|system|sdf_annotate|table_model|input|log|save|restart|get_?env|c\d*)\b|\$dumpfile\b(?!\s*\(\s*"[^"/]*"\s*\))|"DPI(?:-C)?"|`systemc_\w+|`pragma\s+protect\b|`protected\b/;
const VHDL_OUTSIDE = /\b(?:file|file_open|foreign|getenv)\b/i;
/** Every use but a declaration. */
const GETENV = /(?:getenv|\$get_env)\s*\(\s*(?!(?:input|string|const|char)\b)("\w+"(?=\s*\))|[^)])/gi;
const HDL_STARTS_PROGRAMS = /\$system\b|"DPI(?:-C)?"[^;(]*\b(?:system|popen)\b/;
const C_STARTS_PROGRAMS = /\b(?:system|popen)\s*\(|\benviron\b/;

function withoutStrings(vhdl: string): string {
  return vhdl.replace(/'.'|"[^"\n]*"/g, "");
}

/** `words` are the compiler's arguments, whose macros are code too. */
export function reachOf(found: Found, words: string[], language: "verilog" | "vhdl"): Reach {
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
    knowsItsPlace: texts.some((text) => text.includes("__FILE__")),
    dumps: texts.some((text) => text.includes("$dumpvars")),
    dumpFile: texts.flatMap((text) => matchesIn(text, /\$dumpfile\s*\(\s*"([^"/\\]+)"\s*\)/g))[0],
  };
}
