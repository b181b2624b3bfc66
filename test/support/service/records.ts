/** What the stand-in holds: cache entries and artifacts, oldest first. One that is not `done` only reserves its key. */
import { randomBytes } from "node:crypto";

export const DEFAULT_REF = "refs/heads/main";

export function refuse(status, message, headers?): never {
  throw Object.assign(new Error(message), { status, headers });
}

export class Records {
  all = [];
  origin = "";
  private lastId = 0;

  find(fields) {
    return this.all.filter((record) => Object.entries(fields).every(([name, value]) => record[name] === value));
  }

  reserve(fields) {
    const signature = `standin${randomBytes(12).toString("hex")}`;
    const record = { ...fields, id: ++this.lastId, done: false, blocks: new Map(), signature };
    this.all.push(record);
    return record;
  }

  finalize(fields, size, digest?) {
    const [record] = this.find({ ...fields, done: false });
    if (!record?.bytes) refuse(404, "nothing was uploaded under this name");
    if (record.bytes.length !== Number(size)) refuse(400, "the size differs from the upload");
    this.remove(record);
    this.all.push(Object.assign(record, { done: true, digest, created: new Date().toISOString() }));
    return record;
  }

  remove(record) {
    this.all = this.all.filter((other) => other !== record);
  }

  urlOf({ service, id, signature }) {
    return `${this.origin}/blob/${service}/${id}?sig=${signature}`;
  }

  /** Every key is tried in a job's own scope before any in the next: first whole, then as the newest with that prefix. */
  lookUp(keys, version, { ref, baseRef = DEFAULT_REF }) {
    checkKeys(keys);
    for (const scope of [ref, baseRef, DEFAULT_REF]) {
      const visible = this.find({ service: "cache", version, ref: scope, done: true });
      for (const wanted of keys) {
        const hit = visible.find(({ key }) => key === wanted) ?? visible.findLast(({ key }) => key.startsWith(wanted));
        if (hit) return hit;
      }
    }
    return undefined;
  }

  reserveEntry(key, version, { ref }) {
    checkKeys([key]);
    const identity = { service: "cache", key, version, ref };
    if (this.find(identity).length) refuse(409, "this key and version already exist in this scope");
    return this.reserve(identity);
  }
}

function checkKeys(keys) {
  if (keys.length > 10 || keys.some((key) => !key || key.length > 512 || key.includes(","))) refuse(400, "bad key");
}

/** One-off damage to stored records, given oldest first. */
export const DAMAGE = {
  "evict-all": (records, stored) => stored.map((record) => records.remove(record)),
  "evict-half": (records, stored) => stored.map((record, index) => index % 2 === 0 && records.remove(record)),
  "evict-largest": (records, stored) => records.remove(stored.sort((a, b) => b.bytes.length - a.bytes.length)[0]),
  truncate(_records, stored) {
    for (const record of stored) record.bytes = record.bytes.subarray(0, record.bytes.length >> 1);
  },
  "bit-flip"(_records, stored) {
    for (const record of stored) {
      // A second flip must not undo the first.
      record.flips = (record.flips ?? 0) + 1;
      record.bytes[(record.bytes.length >> 1) + record.flips] ^= 1;
    }
  },
};
