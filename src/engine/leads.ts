/** File lists, makefiles and scripts, which lead a script that names them to further sources. */
import { statOf } from "../core/files.js";
import { readText } from "../core/text.js";

export const MAKEFILES = ["GNUmakefile", "makefile", "Makefile"];

const MAKEFILE = /(?:^|\/)(?:GNU)?makefile(?:\.\w+)?$|\.mk$/i;
const LIST = /\.(?:f|vc|flist|list)$/i;
const LEAD = new RegExp(`${MAKEFILE.source}|${LIST.source}|\\.(?:sh|bash|csh|tcl|do|ys)$`, "i");
/** They name what they make too, which is seldom one of these. */
const SOURCE = /\.(?:s?vh?|svi|sva|vhdl?|c|cc|cpp|cxx|h|hh|hpp|inc|s|py|mem|ya?ml|rdl|sdc|xdc)$/i;
const ANY_FILE = /\w\/\*(?:\.\*|\.\{[\w,]+\})?$/;
const LARGEST = 1 << 20;

const ASSIGNMENT = /^[ \t]*(?:export |set )?(\w+)[ \t]*(?:[:?+]*=| )[ \t]*["']?([\w./$(){}-]{1,200})["']?[ \t]*$/gm;
const REFERENCE = /\$(?:\((\w+)\)|\{(\w+)\}|(\w+))/g;
const NESTING = 3;
const HERE = /\$(?:[({](?:PWD|CURDIR|(?:shell )?pwd)[)}]|PWD\b)/g;
const PREFIXED = /\$\(addprefix +([^\s,()]{1,200}),([^()\n]*)\)/g;
const COCOTB_MODULE = /^[ \t]*(?:export )?(?:MODULE|COCOTB_TEST_MODULES)[ \t]*[:?+]*=[ \t]*(\w+)/gm;

/** To the end of the line, unless a quote comes before it. */
const COMMENT = /^([^"'\n]*?(?<!\S))#.*$/gm;
const LIST_COMMENT = /^([^"'\n]*?(?<!\S))(?:#|\/\/).*$/gm;

const TARGETS = /^([^\s#:=][^\n#:=]*):(?!=)[^\n]*\n\t/gm;
const OUTPUT = /(?:(?<![-=]|<\w{1,40})>|\s-o |\btee )[ \t]*([^\s;|&<>()]+)/g;
const RUNS_MAKE = /\b(?:g?make|MAKE)\b/;
const ENTERS = /(?:\s-C|\bcd) +["']?([^\s;|&"']+)/g;

export const isLead = (file: string): boolean => LEAD.test(file);
export const isSource = (file: string): boolean => SOURCE.test(file) || LEAD.test(file);
export const mayNameSource = (word: string): boolean => isSource(word) || ANY_FILE.test(word);

export interface Lead {
  /** With what can be told of its variables filled in, and the others written as a shell has them. */
  text: string;
  /** The part of it that names what it makes. */
  made: string;
  /** The folders in which it may run make, as it writes them. */
  makesIn: string[];
}

function read(file: string): string {
  try {
    const stats = statOf(file);
    return stats?.isFile() && stats.size <= LARGEST ? readText(file) : "";
  } catch {
    return "";
  }
}

function expanded(written: string): string {
  let text = written.replace(HERE, ".").replace(COCOTB_MODULE, "$&\n$1.py");
  const values = new Map([...text.matchAll(ASSIGNMENT)].map(([, name, value]) => [name, value]));
  const filled = (_: string, ...groups: (string | undefined)[]): string => {
    const name = groups.slice(0, 3).find(Boolean);
    return values.get(name) ?? `\${${name}}`;
  };
  for (let round = 0; round < NESTING && text.length <= LARGEST; round++) text = text.replace(REFERENCE, filled);
  return text.replace(PREFIXED, (_, prefix: string, names: string) => names.replace(/\S+/g, (name) => prefix + name));
}

export function readLead(file: string): Lead {
  const text = expanded(read(file).replace(LIST.test(file) ? LIST_COMMENT : COMMENT, "$1"));
  const made = [...text.matchAll(OUTPUT), ...(MAKEFILE.test(file) ? text.matchAll(TARGETS) : [])];
  return {
    text,
    made: made.map(([, names]) => names).join("\n"),
    makesIn: RUNS_MAKE.test(text) ? [".", ...[...text.matchAll(ENTERS)].map(([, dir = "."]) => dir)] : [],
  };
}
