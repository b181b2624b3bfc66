import { diagnostic, type Format, looksLikePath, place } from "../format.js";

const MESSAGE = /^(?:([^:]+):(\d+)(?:\.(\d+)-[\d.]+)?: )?(ERROR|FATAL|Warning): +(\S.*)/;

/** Yosys, and with it the bare `ERROR: text` that many testbenches print. */
export const yosys: Format = {
  hint: /ERROR: |FATAL: |Warning: /,
  start(line) {
    const [, file, number, column, word, text = ""] = MESSAGE.exec(line) ?? [];
    // A number alone is a count in a summary.
    if (!word || /^\d+\s*$/.test(text) || (file && !looksLikePath(file))) return undefined;
    if (file) return diagnostic(word, text, place(file, number, column));
    const [, source = "", at] =
      /^(.+):(\d+)(?:\.\d+-[\d.]*\d)?[.!]?$/.exec(
        text
          .split(/ at | in line /)
          .slice(1)
          .at(-1) ?? "",
      ) ?? [];
    return diagnostic(word, text, /\.\w+$/.test(source) && looksLikePath(source) ? place(source, at) : null);
  },
};
