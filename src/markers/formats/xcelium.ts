import { diagnostic, extend, type Format, place } from "../format.js";

const MESSAGE =
  /\b(?:(?:xm|nc)[a-z_]+|[xi]run)(?:\(\d+\))?: \*S?([EFWN]),(\w+)(?: \((.+?),(\d+)(?:\|(\d+))?\))?: ?(.*)/;
// The driver's own word that a step failed, after that step has said why.
const CLOSING = /^(?:VLGERR|ELBERR|VHLERR|SIMERR)$/;

export const xcelium: Format = {
  hint: /: \*S?[EFW],/,
  start(line, { sawError }) {
    const [, letter, code = "", file, number, column, text = ""] = MESSAGE.exec(line) ?? [];
    if (!letter) return undefined;
    if (letter === "N" || (sawError && CLOSING.test(code))) return {};
    const { marker } = diagnostic(letter, text, place(file, number, column), code);
    // `$error` and its like print their scope and their text on the next two lines.
    let left = code.endsWith("SEV") ? 2 : 0;
    return {
      marker,
      absorb(next) {
        if (left-- <= 0) return false;
        extend(marker, next);
        return true;
      },
    };
  },
};
