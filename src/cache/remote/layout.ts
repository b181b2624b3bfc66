/** Which entry each result goes into, so that a run downloads few entries however many commits have made them. */
import { groupBy } from "../../core/objects.js";
import { LARGE_BYTES, type Row } from "./rows.js";

/** The index carries this much of the small results itself, and so is all that a small project downloads. */
const INSIDE_BYTES = 4 << 20;
const PACK_BYTES = 32 << 20;
/** An entry from which a run took less than this was hardly worth its call. */
const THIN_BYTES = 4 << 20;
const TOO_MANY_THIN = 3;

type Weight = "bytes" | "fileBytes";

function total(rows: Row[], weight: Weight): number {
  return rows.reduce((sum, row) => sum + row[weight], 0);
}

/** Rows in groups that each fill a pack. */
export function inPacks(rows: Row[], weight: Weight): Row[][] {
  const packs: Row[][] = [];
  let room = 0;
  for (const row of rows) {
    if (packs.length === 0 || row[weight] > room) {
      packs.push([]);
      room = PACK_BYTES;
    }
    packs.at(-1)?.push(row);
    room -= row[weight];
  }
  return packs;
}

function thinEntries(used: Row[], entry: "home" | "files", weight: Weight): Row[][] {
  const groups = groupBy(used, (row) => row[entry]);
  groups.delete("");
  return [...groups.values()].filter((rows) => total(rows, weight) < THIN_BYTES);
}

/** Of the rows whose files a run downloaded, those whose files are better off in one pack. */
export function scatteredFiles(fetched: Row[]): Row[] {
  const modest = fetched.filter(({ fileBytes }) => fileBytes < LARGE_BYTES);
  const thin = thinEntries(modest, "files", "fileBytes");
  return thin.length >= TOO_MANY_THIN ? thin.flat() : [];
}

/** Of the rows that a run used, those to take out of their packs and into the index. */
export function scatteredRecords(used: Row[], all: Row[]): Row[] {
  const thin = thinEntries(used, "home", "bytes");
  const inside = all.filter(({ home }) => home === "");
  const fits = total([...inside, ...thin.flat()], "bytes") <= INSIDE_BYTES;
  return fits || thin.length >= TOO_MANY_THIN ? thin.flat() : [];
}

/** The rows to move from an index that is too full into packs. Those used since `runStart` go last, and together. */
export function overflow(byUse: Row[], runStart: number): Row[] {
  const inside = byUse.filter(({ home }) => home === "");
  if (total(inside, "bytes") <= INSIDE_BYTES) return [];
  const used = inside.filter((row) => row.used >= runStart);
  if (total(used, "bytes") > INSIDE_BYTES) return inside;
  // Half is left free, or every later commit would save a pack.
  let room = INSIDE_BYTES / 2;
  return inside.filter((row) => {
    room -= row.bytes;
    return room < 0 && row.used < runStart;
  });
}
