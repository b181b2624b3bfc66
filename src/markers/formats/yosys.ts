import { diagnostic, type Format, isCount, looksLikePath, place } from "../format.js";

const MESSAGE = /^(?:([^:]+):(\d+)(?:\.(\d+)-[\d.]+)?: )?(ERROR|FATAL|Warning): +(\S.*)/;
/** Early versions name the place within the text. */
const MENTION = /^([^:]+):(\d+)(?:\.\d+-[\d.]*\d)?(?:[.!]?$|: )/;

/** Yosys, and with it the bare `ERROR: text` that many testbenches print. */
export const yosys: Format = {
  hint: /ERROR: |FATAL: |Warning: /,
  start(line) {
    const [, file, number, column, word, text = ""] = MESSAGE.exec(line) ?? [];
    if (!word || isCount(text) || (file && !looksLikePath(file))) return undefined;
    if (file) return diagnostic(word, text, place(file, number, column));
    const [, source = "", at] =
      MENTION.exec(
        text
          .split(/ at | in line /)
          .slice(1)
          .at(-1) ?? "",
      ) ?? [];
    return diagnostic(word, text, /\.\w+$/.test(source) && looksLikePath(source) ? place(source, at) : null);
  },
};
