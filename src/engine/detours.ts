import type { Places } from "../cache/places.js";
import { isWithin } from "../core/files.js";
import { Links } from "./links.js";

/** Follows the links on disk into the run directory, where they may end at a result that is not there yet. */
export class Detours {
  /** Those outside the run directory, which a restore leaves as they are. */
  private outer: Links | undefined;
  private inner: Links | undefined;

  /** What `isAway` says yes to is not looked for on disk. */
  constructor(
    private readonly places: Places,
    private readonly isAway: (file: string) => boolean,
  ) {}

  /** Where the path leads. One that never enters the run directory comes back as it is. */
  of(file: string): string {
    const { places } = this;
    if (!isWithin(places.rundir, file)) {
      this.outer ??= new Links({ stopsAt: (real) => places.inRundir(real) !== undefined });
      if (places.inRundir(this.outer.resolve(file, true)) === undefined) return file;
    }
    this.inner ??= new Links({ stopsAt: (one) => this.isAway(places.inRundir(one) ?? one) });
    const real = this.inner.resolve(file, true);
    return places.inRundir(real) ?? real;
  }

  /** The same without following the last name. */
  upTo(file: string): string {
    const cut = file.lastIndexOf("/");
    return cut > 0 ? this.of(file.slice(0, cut)) + file.slice(cut) : file;
  }

  forgetInside(): void {
    this.inner = undefined;
  }

  forget(): void {
    this.inner = undefined;
    this.outer = undefined;
  }
}
