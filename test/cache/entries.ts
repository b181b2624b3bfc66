import fs from "node:fs";
import path from "node:path";
import { setImmediate as turn } from "node:timers/promises";
import { temporaryDir } from "../support/project";
import { DEFAULT_REF } from "../support/service/records";

/**
 * One job's view of the stand-in's records, without HTTP, tar or a worker. `pause` is awaited between the steps of
 * every call, where other jobs may get in.
 */
export function entriesIn(records, { ref = DEFAULT_REF, pause = turn } = {}) {
  const dir = temporaryDir();
  const calls = { lookUps: 0, saves: 0, down: 0, early: 0 };

  async function lookUp(keys) {
    const name = `${calls.lookUps++}`;
    await pause();
    return { hit: entries.readable ? records.lookUp(keys, "", { ref }) : undefined, file: path.join(dir, name) };
  }

  const entries = {
    readable: true,
    writable: true,
    peek: async (keys) => (await lookUp(keys)).hit?.key,
    async download(keys) {
      const { hit, file } = await lookUp(keys);
      if (!hit) return undefined;
      fs.writeFileSync(file, hit.bytes);
      calls.down += hit.bytes.length;
      return { key: hit.key, file };
    },
    prefetch: () => calls.early++,
    async save(key, write) {
      await write(path.join(dir, "draft"));
      const bytes = fs.readFileSync(path.join(dir, "draft"));
      calls.saves++;
      await pause();
      if (records.find({ key, ref }).length > 0) return "taken";
      records.reserveEntry(key, "", { ref }).bytes = bytes;
      await pause();
      if (!entries.writable) return "failed";
      records.finalize({ key, ref }, bytes.length);
      return "saved";
    },
    close() {
      entries.readable = entries.writable = false;
      for (const name of fs.readdirSync(dir)) fs.rmSync(path.join(dir, name));
    },
  };
  return { entries, calls };
}
