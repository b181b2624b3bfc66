import { captures, type Printed, type Source, traitsOf, type Unit } from "./source.js";

const COMMENT_OR_STRING = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:[^"\\\n]|\\[\s\S])*"/g;
const STRING = /"((?:[^"\\\n]|\\[\s\S])*)"/g;
const MODULE = /(?<![\w$])(?:module|macromodule|program|primitive)\s+(?:automatic\s+|static\s+)?([A-Za-z_][\w$]*)/g;
const DECLARATION =
  /^[ \t]*(?:virtual\s+(?=class))?(?:package|interface|class)\s+(?:automatic\s+|class\s+)?([A-Za-z_][\w$]*)/gm;
// Within one of these, a class belongs to it and cannot be named from elsewhere.
const SCOPE = /\b(package|module|program)\s+(?:automatic\s+)?(\w+)[\s\S]*?\bend\1\b/g;
/** Before a delay, a block's name would look like an instance with parameters. */
const LABEL =
  /\b(?:begin|fork|join(?:_any|_none)?|end(?:module|program|interface|package|class|function|task)?)\s*:\s*[A-Za-z_][\w$]*/g;
const INSTANCE = /(?<![\w$.`@])([A-Za-z_][\w$]*)(?=\s*#|\s+(?:[A-Za-z_`][\w$]*|\\\S+)\s*[([])/g;
/** A module or a signal, which a class elsewhere may be named like. */
const LOCAL_NAME =
  /\b(?:module|input|output|inout|reg|wire|logic|bit|int|integer)\b\s*(?:\[[^\]]{0,100}\]\s*)?([A-Za-z_][\w$]*)\s*[,;=)(]/g;
/** Where a name may be a type's all the same. */
const AS_TYPE =
  /(?<![\w$])\w+(?=\s*(?:::|#)|(?:\.\w+)?\s+[A-Za-z_]\w*\s*[,;=)([])|(?<=(?:extends|virtual|#\s*\()\s{0,9})\w+/g;

const CONDITIONAL = /`(?:ifn?def|elsif)\s+(\w+)|`(?:else|endif)\b/g;
const FAILING_CALL = /\$(?:error|fatal)\s*\([^"();]*"(?:[^"\\\n]|\\[\s\S])*"/g;

const CALL_OR_STRING = /\$(display|write|strobe|monitor)[bho]?\b|;|"((?:[^"\\\n]|\\[\s\S])*)"/g;
const THEN_FINISH = /^\s*(?:#\s*\d+\s*;?\s*)?\$finish\b/;

const TRAITS = {
  stimulus: /\binitial\b/,
  checks: /\$(error|fatal|stop)\b|\bassert\b|\buvm_pkg\b/,
  clock: /\balways\s*(begin\s*)?#|\bforever\b[^;]{0,40}#|\balways\s+begin\b[^@;]*;\s*#/,
  ends: /\$finish\b|\brun_test\b|\bendprogram\b/,
  stops: /\$stop\b/,
  loads: /\$readmem[bh]\b/,
  opens: /\$fopen\b/,
  delays: /#\s*\d/,
  timescale: /`timescale\b|\btimeunit\b/,
  uvm: /\buvm_pkg\b/,
  dpi: /\bimport\s+"DPI/,
  myhdl: /\$from_myhdl\b/,
};

/** Whether a port list with anything in it follows a module's name, past its imports and parameters. */
function hasPorts(afterName: string): boolean {
  const header = afterName.replace(/\bimport\s[^;]*;|`(?:ifn?def|elsif)\s+\w+|`\w+/g, "");
  let [depth, opened, parameters] = [0, 0, false];
  for (const { 0: sign, index } of header.matchAll(/[();#]/g)) {
    if (sign === "(") opened = depth++ === 0 ? index : opened;
    else if (depth === 0 && sign === ";") return false;
    else if (depth === 0 && sign === "#") parameters = true;
    else if (sign === ")" && --depth === 0) {
      if (!parameters) return header.slice(opened + 1, index).trim() !== "";
      parameters = false;
    }
  }
  return true;
}

/** The text less the branches that need a macro which it does not define itself. */
function withoutOptions(text: string): string {
  const defined = new Set(captures(text, /`define\s+(\w+)/g));
  const open: { active: boolean; taken: boolean }[] = [];
  const kept = text.split(/(?=`(?:ifdef|ifndef|elsif|else|endif)\b)/).filter((piece) => {
    const [, directive, name = ""] = /^`(ifdef|ifndef|elsif|else|endif)\b\s*(\w*)/.exec(piece) ?? [];
    if (directive?.startsWith("if")) open.push({ active: false, taken: false });
    const branch = open.at(-1);
    if (directive === "endif") open.pop();
    else if (directive && branch) {
      // An include guard defines its macro only after the test.
      branch.active = !branch.taken && (directive === "ifndef" || directive === "else" || defined.has(name));
      branch.taken ||= branch.active;
    }
    return open.every(({ active }) => active);
  });
  return kept.join("");
}

function printedIn(text: string): Printed[] {
  const printed: Printed[] = [];
  let call: { name: string; end: number; first: number } | undefined;
  /** The last literal of a `$write` that has not ended its line. */
  let open: string | undefined;
  for (const { 0: token, 1: name, 2: literal, index } of text.matchAll(CALL_OR_STRING)) {
    if (name !== undefined) call = { name, end: index + token.length, first: printed.length };
    else if (literal !== undefined) {
      const namesSubject = /[a-z] $/i.test(open ?? "") && /^ERROR \w/.test(literal);
      const follows =
        call && ((open !== undefined && !namesSubject) || !/^\s*\(\s*$/.test(text.slice(call.end, index)));
      printed.push({ text: literal, follows });
    } else if (call) {
      const own = printed.slice(call.first);
      for (const one of own) one.isLast = THEN_FINISH.test(text.slice(index + 1, index + 200));
      const end = own.at(-1)?.text ?? "";
      open = call.name === "write" && !end.endsWith("\\n") ? end : undefined;
      call = undefined;
    }
  }
  return printed;
}

const instancesIn = (code: string): Set<string> =>
  new Set(captures(code.replace(MODULE, ";").replace(LABEL, ";").replace(CONDITIONAL, " "), INSTANCE));

export function scanVerilog(file: string, raw: string): Source {
  const text = raw.replace(COMMENT_OR_STRING, (found) => (found.startsWith('"') ? found : " "));
  const code = text.replace(STRING, '""');
  const modules = Array.from(code.matchAll(MODULE), ({ 0: whole, 1: name = "", index }): Unit => {
    const start = index + whole.length;
    return { name, kind: "module", hasPorts: hasPorts(code.slice(start, start + 20_000)) };
  });
  // A macro counts as a declaration, under its name with the backtick, but only in a file that is not also a design.
  const macros = modules.length > 0 ? [] : captures(code, /`define\s+(\w+)/g).map((name) => `\`${name}`);
  const declared = [...captures(code.replace(SCOPE, "$1 $2;"), DECLARATION), ...macros];
  const own = text.replace(/`include\s*"[^"\n]+"/g, "");
  const locals = new Set(captures(code, LOCAL_NAME));
  for (const [name] of code.matchAll(AS_TYPE)) locals.delete(name);
  const [instances, certain] = [instancesIn(code), instancesIn(withoutOptions(code))];
  return {
    file,
    language: "verilog",
    units: [...modules, ...declared.map((name): Unit => ({ name, kind: "declaration", hasPorts: false }))],
    completes: [],
    mentions: {
      module: instances,
      declaration: new Set(captures(code, /(?<![\w$.])(`?[A-Za-z_][\w$]*)/g).filter((name) => !locals.has(name))),
    },
    optional: [...instances].filter((name) => !certain.has(name)),
    includes: captures(text, /`include\s*"([^"\n]+)"/g),
    strings: captures(own, STRING),
    inputs: captures(withoutOptions(own), /\$readmem[bh]\s*\(\s*"([^"\n]+)"/g),
    printed: printedIn(own.replace(FAILING_CALL, "")),
    binds: captures(code, /(?<![\w$.])bind\s+(?:\$root\.)?([A-Za-z_][\w$]*)[^;]*\(/g),
    options: captures(code, CONDITIONAL)
      .filter(Boolean)
      .map((name) => `\`${name}`),
    libraries: [],
    traits: traitsOf(withoutOptions(text), TRAITS),
  };
}
