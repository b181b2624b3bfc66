/** File lists, makefiles and scripts, which lead a script that names them to further sources. */
import path from "node:path";
import { headOf, statOf } from "../core/files.js";
import { quietly } from "../core/problem.js";
import { readText } from "../core/text.js";

export const MAKEFILES = ["GNUmakefile", "makefile", "Makefile"];
export const FILE_LIST = /\.(?:f|vc|flist|filelist|list|lst)$/i;

const MAKEFILE = /(?:^|\/)(?:GNU)?makefile(?:\.\w+)?$|\.ma?k$/i;
const PYTHON = /\.py$/;
const LEAD = new RegExp(`${MAKEFILE.source}|${FILE_LIST.source}|\\.(?:sh|bash|csh|tcl|do|ys|py)$`, "i");
/** They name what they make too, which is seldom one of these. */
const SOURCE = /\.(?:s?vh?|svi|sva|vlt|vhdl?|c|cc|cpp|cxx|h|hh|hpp|inc|s|mem|ya?ml|rdl|sdc|xdc)$/i;
const SHEBANG = /^#!.*\b(?:\w*sh|python[\d.]*)\b/;
const FIRST_LINE = 256;
const LARGEST = 1 << 20;

const ASSIGNMENT = /^[ \t]*(?:export |set )?(\w+)[ \t]*(?:[:?+]*=| )[ \t]*["']?([\w./$(){}-]{1,200})["']?[ \t]*$/gm;
const REFERENCE = /\$(?:\((\w+)\)|\{(\w+)\}|(\w+))/g;
const NESTING = 3;
export const HERE = /\$(?:[({](?:PWD|CURDIR|(?:shell )?pwd)[)}]|PWD\b)|`pwd`/g;
const PREFIXED = /\$\(addprefix +([^\s,()]{1,200}),([^()\n]*)\)/g;
/** A folder in which a variable or a pattern rule picks a name. */
const PICKED_FROM = /(?<![^\s"'=(,:])([\w./${}-]{1,200})\/[\w.-]{0,100}[$%]/g;
/** What cocotb is to load, and what Python imports. */
const MODULES = /^[ \t]*(?:(?:export )?(?:MODULE|COCOTB_TEST_MODULES)[ \t]*[:?+]*=|import |from )([\w., \t]+)/gm;

/** To the end of the line, unless a quote comes before it. */
export const COMMENT = /^([^"'\n]*?(?<!\S))#.*$/gm;
const LIST_COMMENT = /^([^"'\n]*?(?<!\S))(?:#|\/\/).*$/gm;

const TARGETS = /^([^\s#:=][^\n#:=]*):(?!=)[^\n]*\n\t/gm;
const OUTPUT = /(?:(?<![-=]|<\w{1,40})>|\s-o |\btee )[ \t]*([^\s;|&<>()]+)/g;
/** What a command removes, it does not read. */
const REMOVAL = /(^|[;&|])[ \t]*(?:@-?|-@?)?(?:rm|\$\{RM\}) [^\n;&|`()]*/gm;
const SEARCHES = /\b(?:find|git|grep) .*\*|\.r?glob\(.*\*/;
/** What searches, and what tells where. */
const MAKE_LINES = /^\w+ *:?=[^*\n]*$|\$\(shell .*/gm;
const SCRIPT_LINES = /\b\w+=[^*\n]*$|(?:(?:\( *)?\b(?:cd|pushd|find|git|grep) |\.r?glob\().*/gm;
const RUNS_MAKE = /\b(?:g?make|MAKE)\b/;
const ENTERS = /(?:\s-C|\bcd) +["']?([^\s;|&"']+)/g;
/** `-f` is a file list or a makefile, except to these. */
const NOT_READING = /(?:\b(?:rm|RM\}|cp|mv|ln|test|tail|gzip|gunzip|tar)|[[!])(?: -\w+){0,5} /;
/** Before a file whose words become arguments. */
const SPLICED = /(?:\$\((?:shell )?|`)cat|\$\(<|\biverilog\b[^\n;|&]{0,300} -c/;
const READ_IN = new RegExp(
  String.raw`(?:(?<!\S)-[fF](?<!${NOT_READING.source}..)|\b(?:s?include|source)|${SPLICED.source})(?: +|(?<=<))["']?([^\s;|&()"'\x60]+)`,
  "g",
);

const namedBy = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, name = ""]) => name);

export const maySearch = (text: string): boolean => text.includes("*") && SEARCHES.test(text);

export const isSource = (file: string): boolean => SOURCE.test(file) || LEAD.test(file);

/** The names of the files that a text reads as lists, makefiles or scripts, whatever they end in. */
export function namesReadIn(text: string): Set<string> {
  return new Set(namedBy(text, READ_IN).map((file) => path.basename(file)));
}

export const isLeadByName = (file: string, readIn: Set<string>): boolean =>
  LEAD.test(file) || readIn.has(path.basename(file));

/** What Icarus compiles starts with `#!` too. */
export function isScript(file: string): boolean {
  return (
    !path.basename(file).includes(".") &&
    statOf(file)?.isFile() === true &&
    SHEBANG.test(quietly(() => headOf(file, FIRST_LINE).toString()) ?? "")
  );
}

export interface Lead {
  /** With what can be told of its variables filled in, and the others written as a shell has them. */
  text: string;
  /** The part of it that names what it makes. */
  made: string;
  /** Wildcards for the files that it makes under names that it computes, and their folders. */
  writes: string;
  readIn: Set<string>;
  /** The lines that may search for sources, or tell where. A makefile's recipes are left out, since few of them run. */
  searching: string;
  /** Where it may run `make`, besides in the folders that it names. Undefined when it never does. */
  makesIn?: string[];
}

function read(file: string): string {
  try {
    const stats = statOf(file);
    return stats?.isFile() && stats.size <= LARGEST ? readText(file) : "";
  } catch {
    return "";
  }
}

export function moduleFiles(text: string): string[] {
  const names = namedBy(text, MODULES).flatMap((list) => list.match(/\w[\w.]*/g) ?? []);
  return names.map((name) => `${name.replaceAll(".", "/")}.py`);
}

/** Gives a function that fills in the variables which the text sets. */
function fillerOf(written: string): (text: string) => string {
  const values = new Map([...written.matchAll(ASSIGNMENT)].map(([, name, value]) => [name, value]));
  const filled = (whole: string, _: unknown, name?: string): string => values.get(name) ?? whole;
  return (part) => {
    let text = part;
    for (let round = 0; round < NESTING && text.length <= LARGEST; round++) text = text.replace(REFERENCE, filled);
    return text.replace(
      PREFIXED,
      (_, prefix: string, names: string) => `${prefix} ${names.replace(/\S+/g, (name) => prefix + name)}`,
    );
  };
}

function asWildcard(output: string): string[] {
  const [dir, name] = [path.dirname(output), path.basename(output)];
  return name.includes("$") ? [dir, `${dir}/${name.replace(/(?:\$(?:\{\w*\}|[@<*])?)+/g, "*")}`] : [];
}

export function readLead(file: string): Lead {
  const uncommented = read(file).replace(FILE_LIST.test(file) ? LIST_COMMENT : COMMENT, "$1");
  const written = uncommented.replace(HERE, ".").replace(REFERENCE, "${$1$2$3}").replace(REMOVAL, "$1");
  const fill = fillerOf(written);
  const outputsIn = (text: string): string[] => (PYTHON.test(file) ? [] : namedBy(text, OUTPUT));
  // A variable may be set more than once, or from outside.
  const filled = fill([written, ...namedBy(written, PICKED_FROM)].join("\n"));
  const text = [filled, ...moduleFiles(filled)].join("\n");
  const searching = filled.match(MAKEFILE.test(file) ? MAKE_LINES : SCRIPT_LINES)?.join("\n") ?? "";
  return {
    text,
    made: [...outputsIn(text), ...(MAKEFILE.test(file) ? namedBy(text, TARGETS) : [])].join("\n"),
    writes: fill(outputsIn(written).flatMap(asWildcard).join("\n")),
    readIn: namesReadIn(text),
    searching: maySearch(searching) ? searching : "",
    makesIn: RUNS_MAKE.test(text) ? [".", ...namedBy(text, ENTERS)] : undefined,
  };
}
