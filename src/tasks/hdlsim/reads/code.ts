import fs from "node:fs";

const C_STYLE = /("(?:[^"\\\n]|\\[\s\S])*")|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;
const VHDL = /('.'|"[^"\n]*")|--[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;

/** Gives the text of a source without its comments, or undefined for one that cannot be read whole. */
export type CodeReader = (file: string) => string | undefined;

/** Reads each file once. */
export function codeReader(language: "verilog" | "c" | "vhdl"): CodeReader {
  const known = new Map<string, string | undefined>();
  return (file) => {
    if (!known.has(file)) {
      try {
        known.set(file, fs.readFileSync(file, "utf8").replace(language === "vhdl" ? VHDL : C_STYLE, "$1 "));
      } catch {
        known.set(file, undefined);
      }
    }
    return known.get(file);
  };
}

/** The first group of each match. */
export function matchesIn(text: string | undefined, pattern: RegExp): string[] {
  return Array.from(text?.matchAll(pattern) ?? [], (match) => match[1] ?? "");
}
