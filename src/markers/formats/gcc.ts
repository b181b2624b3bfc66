import { diagnostic, type Format, looksLikePath, place } from "../format.js";

const LOCATED = /^([^:]+):(\d+):(?:(\d+):)? (fatal error|error|warning|note|remark): (.*)/;
const DRIVER =
  /^(?:\S*[/-])?(?:gcc|g\+\+|cc|c\+\+|cc1|cc1plus|clang|clang\+\+|ld(?:\.\w+)?|slang)(?:-\d+)?: (fatal error|error): (.*)/;
const NO_LIBRARY = /^\S*ld(?:\.\w+)?: (cannot find .*)/;
const LINKER =
  /^(?:\S*ld(?:\.\w+)?: )?([^:]+):(?:(\d+):?)?(?:\(\S+\):)? ((?:undefined reference to|multiple definition of) .*)/;
const QUOTED = /^ *(?:\d+ |\+\+\+ )?\|/;

/** gcc, clang, slang, the linker, and every tool that writes as they do. */
export const gcc: Format = {
  hint: /error: |warning: |undefined reference to |multiple definition of |: cannot find /,
  start(line) {
    const take = (next: string) => QUOTED.test(next);
    const [, file = "", number, column, word, text = ""] = LOCATED.exec(line) ?? [];
    if (word && looksLikePath(file)) {
      if (word === "note" || word === "remark") return { take };
      const code = /\[-W(?:error[=,])?(?:-W)?([\w+-]+)=?\]$/.exec(text)?.[1];
      return { ...diagnostic(word, text, place(file, number, column), code), take };
    }
    const [, source = "", at, missing] = LINKER.exec(line) ?? [];
    if (missing && looksLikePath(source)) return diagnostic("error", missing, at ? place(source, at) : null);
    const library = NO_LIBRARY.exec(line)?.[1];
    if (library) return diagnostic("error", library, null);
    const [, severity, message = ""] = DRIVER.exec(line) ?? [];
    return severity && !message.startsWith("linker command failed") ? diagnostic(severity, message, null) : undefined;
  },
};
