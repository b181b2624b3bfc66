import fs from "node:fs";
import { expect, test } from "vitest";
import { Digests } from "../../src/cache/digests";
import { Places } from "../../src/cache/places";
import { fileHolds } from "../../src/engine/contents";
import { temporaryDir } from "../support/project";

const PIECE = 256 << 10;

test.each([40_000, PIECE - 9, PIECE, 2 * PIECE - 1, 3 * PIECE + 5])(
  "a file that is read in pieces is what it is read whole, with or without the checkout's path at %i",
  (at) => {
    const dir = temporaryDir();
    const digests = new Digests(new Places(dir, `${dir}/rundir`, `${dir}/rundir`), `${dir}/memory`, undefined);
    const filler = Array.from({ length: at / 2 }, (_, n) => n).join(" ");
    for (const [name, word] of Object.entries({ plain: "/elsewhere", naming: dir })) {
      const [file, bytes] = [`${dir}/${name}`, Buffer.from(`${filler.slice(0, at - 1)} ${word}/a.v\n`)];
      fs.writeFileSync(file, bytes);
      const content = digests.of(file, fs.statSync(file));
      expect(content).toEqual(digests.ofBytes(bytes));
      expect([content.portable !== undefined, fileHolds(file, [dir])]).toEqual([word === dir, word === dir]);
    }
  },
);
