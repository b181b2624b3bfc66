import type { Span } from "../bytes.js";
import { type Pack, type Parcel, readPack, resultIn } from "../pack.js";
import type { FileEntry, Result } from "../result.js";
import type { Download, Entries } from "./entries.js";
import type { Row } from "./rows.js";

/** A result that can be read without a call. */
export type Held = Omit<Parcel, "blobs">;

export function packOf(download: Download | undefined): Pack | undefined {
  return download?.file === undefined ? undefined : readPack(download.file);
}

/** The entries that this run has downloaded, each once, and the results that it has at hand. */
export class Shelf {
  private readonly downloads = new Map<string, Promise<Pack | undefined>>();
  private readonly packs = new Map<string, Pack>();
  private readonly lostEntries = new Set<string>();
  private readonly lostResults = new Set<string>();
  private readonly held = new Map<string, Held>();
  /** The packs that have the records which have not been read yet. */
  private readonly homes = new Map<string, Pack>();

  constructor(private readonly entries: Entries) {}

  /** Undefined when the entry is gone or damaged, or the service is out. */
  download(key: string): Promise<Pack | undefined> {
    const known = this.downloads.get(key);
    if (known) return known;
    const started = this.entries.download([key]).then((download) => {
      const pack = packOf(download);
      if (pack) this.packs.set(key, pack);
      else this.lostEntries.add(key);
      return pack;
    });
    this.downloads.set(key, started);
    return started;
  }

  downloaded(key: string): Pack | undefined {
    return this.packs.get(key);
  }

  hold(result: Result, sourceOf: (blob: FileEntry) => Span | undefined): void {
    this.held.set(result.id, { result, sourceOf });
    this.lostResults.delete(result.id);
  }

  /** Notes that a pack, such as an index, has this result's record. */
  shelve(id: string, pack: Pack): void {
    this.homes.set(id, pack);
  }

  lose(id: string): void {
    this.lostResults.add(id);
  }

  isLost({ id, home, files }: Row): boolean {
    return this.lostResults.has(id) || this.lostEntries.has(home) || this.lostEntries.has(files);
  }

  atHand({ id, home }: Row): Held | undefined {
    const pack = this.packs.get(home) ?? this.homes.get(id);
    const result = pack && !this.held.has(id) ? resultIn(pack, id) : undefined;
    if (result) this.held.set(id, { result, sourceOf: ({ digest }) => pack?.members.get(digest) });
    return this.held.get(id);
  }

  /** A row's result, for which its home is downloaded if need be. */
  async read(row: Row): Promise<Held | undefined> {
    if (!this.atHand(row) && row.home !== "") await this.download(row.home);
    const held = this.atHand(row);
    if (!held) this.lose(row.id);
    return held;
  }
}
