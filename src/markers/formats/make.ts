import type { Format } from "../format.js";

const MOVE = /^\S*make(?:\[\d+\])?: (Entering|Leaving) directory [`'](\/.*)'$/;

/** Gives no marker, but tells from where the compilers that `make -C` starts name their files. */
export const make: Format = {
  hint: /ing directory /,
  start(line, { entered }) {
    const [, move, dir] = MOVE.exec(line) ?? [];
    if (dir === undefined) return undefined;
    if (move === "Entering") entered.unshift(dir);
    else if (entered.includes(dir)) entered.splice(entered.indexOf(dir), 1);
    return {};
  },
};
