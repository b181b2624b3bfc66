import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { statOf } from "../core/files.js";

/** The number is the format's version. */
const FILE = ".seed-1";

/** The seed of the random generators that were given none. It is drawn once, and kept in the workflow directory. */
export class KeptSeed {
  private value?: string;

  /** With `afresh`, the one on disk is about to be removed. */
  constructor(private readonly afresh: boolean) {}

  get isUsed(): boolean {
    return this.value !== undefined;
  }

  in(dir: string): string {
    const file = path.join(dir, FILE);
    const kept = () => (!this.afresh && statOf(file)?.isFile() ? fs.readFileSync(file, "utf8").trim() : "");
    this.value ??= kept() || randomBytes(16).toString("hex");
    return this.value;
  }

  keep(dir: string): void {
    if (this.value !== undefined) fs.writeFileSync(path.join(dir, FILE), `${this.value}\n`);
  }
}
