import { diagnostic, type Format, looksLikePath, place } from "../format.js";

const MOVE = /^\S*make(?:\[\d+\])?: (Entering|Leaving) directory [`'](\/.*)'$/;
const STOP = /^([^:]+):(\d+): \*\*\* (.*)\. {2}Stop\.$/;

/** Besides a makefile's own faults, it tells from where the compilers that `make -C` starts name their files. */
export const make: Format = {
  hint: /ing directory |: \*\*\* /,
  start(line, { entered }) {
    const [, file = "", number, fault] = STOP.exec(line) ?? [];
    if (fault && /makefile|\.(?:mk|mak|make|inc|d)$/i.test(file) && looksLikePath(file))
      return diagnostic("error", fault, place(file, number));
    const [, move, dir] = MOVE.exec(line) ?? [];
    if (dir === undefined) return undefined;
    if (move === "Entering") entered.unshift(dir);
    else if (entered.includes(dir)) entered.splice(entered.indexOf(dir), 1);
    return {};
  },
};
