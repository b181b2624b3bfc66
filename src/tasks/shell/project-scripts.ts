import fs from "node:fs";
import path from "node:path";
import { isExecutable, isWithin } from "../../core/files.js";
import { shellQuote } from "../../core/shell.js";
import type { BoundTask } from "../../engine/implementation.js";

// The last alternative is the one wanted. The others swallow the places where a line does not start a command.
const TOKENS = new RegExp(
  [
    /\\[\s\S]/,
    /(?<![^\s;])#.*/,
    /'[^']*'/,
    /"(?:\\[\s\S]|[^"\\])*"/,
    /(?<!<)<<-?[ \t]*["'\\]?(?<end>[A-Za-z_]\w*)[\s\S]*?\n[ \t]*\k<end>$/,
    /(?<!\\\n)^(?<indent>[ \t]*)(?<word>\.\/[\w./+@%=,-]+)(?![^\s;&|<>])/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "gm",
);

/**
 * The task's text, with each line that starts `./path` made to run the project's script of that name when the working
 * directory has none at that moment.
 */
export function withProjectScripts(shell: string, { code, srcdir, dir }: BoundTask): string {
  if (!/^[ \t]*\.\//m.test(code.text)) return code.text;
  const bases = [srcdir, path.dirname(code.location.file)];
  return code.text.replace(TOKENS, (token: string, _end, indent: string, word: string | undefined) => {
    if (word === undefined) return token;
    const base = bases.find((from) => isWithin(from, path.join(from, word)) && isExecutable(path.join(from, word)));
    if (base === undefined) return token;
    const script = shellQuote(path.join(base, word));
    // csh has no expression for the choice, so there it is made before the script starts.
    if (shell.endsWith("csh")) return fs.existsSync(path.join(dir, word)) ? token : indent + script;
    return `${indent}"$([ -e ${word} ] && echo ${word} || printf %s ${script})"`;
  });
}
