/** File lists, makefiles and scripts, which lead a script that names them to further sources. */
import { statOf } from "../core/files.js";
import { readText } from "../core/text.js";

export const MAKEFILES = ["GNUmakefile", "makefile", "Makefile"];

const LEAD = /\/(?:GNU)?makefile(?:\.\w+)?$|\.(?:f|vc|flist|lst|list|mk|sh|bash|csh|tcl|do|ys)$/i;
/** They name what they make too, which is seldom one of these. */
const SOURCE = /\.(?:s?vh?|svi|sva|vhdl?|c|cc|cpp|cxx|h|hh|hpp|inc|s|py|mem)$/i;
const LARGEST = 1 << 20;

const ASSIGNMENT = /^[ \t]*(?:export |set )?(\w+)[ \t]*(?:[:?+]*=| )[ \t]*["']?([\w./$(){}-]{1,200})["']?[ \t]*$/gm;
const REFERENCE = /\$(?:\((\w+)\)|\{(\w+)\}|(\w+))/g;
const NESTING = 3;

export const isLead = (file: string): boolean => LEAD.test(file);
export const isSource = (file: string): boolean => SOURCE.test(file) || LEAD.test(file);

function read(file: string): string {
  try {
    const stats = statOf(file);
    return stats?.isFile() && stats.size <= LARGEST ? readText(file) : "";
  } catch {
    return "";
  }
}

/** Its text, with the variables that it sets to one word filled in, and the others written as a shell has them. */
export function textOfLead(file: string): string {
  let text = read(file);
  const values = new Map([...text.matchAll(ASSIGNMENT)].map(([, name, value]) => [name, value]));
  const filled = (_: string, ...groups: (string | undefined)[]): string => {
    const name = groups.slice(0, 3).find(Boolean);
    return values.get(name) ?? `\${${name}}`;
  };
  for (let round = 0; round < NESTING && text.length <= LARGEST; round++) text = text.replace(REFERENCE, filled);
  return text;
}
