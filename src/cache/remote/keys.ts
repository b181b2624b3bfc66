import { randomBytes } from "node:crypto";
import { sha256 } from "../../core/digest.js";
import type { Result } from "../result.js";
import type { Scope } from "../store.js";

const short = (text: string) => sha256(text).slice(0, 12);
// A damaged entry cannot be overwritten, and an abandoned upload blocks its key, so a key is never used twice.
const unique = () => randomBytes(6).toString("hex");

/** The keys of one project's entries on one kind of machine. They are lower case, since act folds case. */
export function keysOf({ project, prefix }: Scope) {
  const start = `dvflow-v1-${short(JSON.stringify([project, prefix, process.platform, process.arch]))}`;
  const resultsWith = (key: string) => `${start}-result-${key.slice(0, 32)}-`;
  const copiesOf = ({ key, id }: Result) => `${resultsWith(key)}${short(id)}-`;
  return {
    /** Naming the branch keeps a pull request's own index from hiding that of its base. */
    indexesOf: (ref: string) => `${start}-index-${short(ref)}-`,
    resultsWith,
    copiesOf,
    newResult: (result: Result) => copiesOf(result) + unique(),
    newPack: () => `${start}-pack-${unique()}`,
  };
}

export type Keys = ReturnType<typeof keysOf>;
