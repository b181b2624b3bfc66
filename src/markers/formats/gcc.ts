import { type Diagnostic, diagnostic, type Format, looksLikePath, place, type ScanContext } from "../format.js";

const LOCATED = /^([^:]+):(\d+):(?:(\d+):)? (fatal error|error|warning|note|remark): (.*)/;
const DRIVER =
  /^(?:\S*[/-])?(?:gcc|g\+\+|cc|c\+\+|cc1|cc1plus|clang|clang\+\+|ld(?:\.\w+)?|slang)(?:-\d+)?: (fatal error|error): (.*)/;
const NO_LIBRARY = /^\S*ld(?:\.\w+)?: (cannot find .*)/;
const LINKER =
  /^(?:\S*ld(?:\.\w+)?: )?([^:]+):(?:(\d+):?)?(?:\(\S+\):)? ((?:undefined reference to|multiple definition of) .*)/;
const QUOTED = /^ *(?:\d+ |\+\+\+ )?\|/;
const REQUIRED = /^([^:]+):(\d+):(\d+): {3}required from here$/;
const ASSERTION = /^[^\s:]+: ([^:]+):(\d+): .{0,500}: (Assertion `.*' failed)\.$/;
const SANITIZER = /^([^:]+):(\d+):(\d+): (runtime error: .*)/;

const take = (next: string) => QUOTED.test(next);

function located(line: string): Diagnostic | undefined {
  const [, file = "", number, column, word, text = ""] = LOCATED.exec(line) ?? [];
  if (!word || !looksLikePath(file)) return undefined;
  if (word === "note" || word === "remark") return { take };
  const code = /\[-W(?:error[=,])?(?:-W)?([\w+-]+)=?\]$/.exec(text)?.[1];
  return { ...diagnostic(word, text, place(file, number, column), code), take };
}

/** A fault inside a library's template is marked where the project uses that. */
function instantiation(line: string, { inProject }: ScanContext): Diagnostic | undefined {
  const [, file, number, column] = REQUIRED.exec(line) ?? [];
  if (!file || !inProject(file)) return undefined;
  const found: Diagnostic = {
    take(next) {
      const marker = found.marker ? undefined : located(next)?.marker;
      if (!marker?.loc || inProject(marker.loc.path)) return take(next);
      found.marker = { ...marker, loc: place(file, number, column) };
      return true;
    },
  };
  return found;
}

/** The sanitizer lets a program go on and pass, so its finding is a warning. */
function runTime(line: string): Diagnostic | undefined {
  const [, file = "", number, failure] = ASSERTION.exec(line) ?? [];
  if (failure && looksLikePath(file)) return diagnostic("error", failure, place(file, number));
  const [, source = "", at, column, finding] = SANITIZER.exec(line) ?? [];
  return finding && looksLikePath(source) ? diagnostic("warning", finding, place(source, at, column)) : undefined;
}

/** gcc, clang, slang, the linker, and every tool that writes as they do. */
export const gcc: Format = {
  hint: /error: |warning: |undefined reference to |multiple definition of |: cannot find |required from here|: Assertion `/,
  start(line, context) {
    const found = located(line) ?? instantiation(line, context) ?? runTime(line);
    if (found) return found;
    const [, source = "", at, missing] = LINKER.exec(line) ?? [];
    if (missing && looksLikePath(source)) return diagnostic("error", missing, at ? place(source, at) : null);
    const library = NO_LIBRARY.exec(line)?.[1];
    if (library) return diagnostic("error", library, null);
    const [, severity, message = ""] = DRIVER.exec(line) ?? [];
    return severity && !message.startsWith("linker command failed") ? diagnostic(severity, message, null) : undefined;
  },
};
