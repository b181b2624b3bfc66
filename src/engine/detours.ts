import type { Places } from "../cache/places.js";
import { isWithin } from "../core/files.js";
import { Links } from "./links.js";

/** Follows the links on disk into the run directory, where they may end at a result that is not there yet. */
export class Detours {
  /** Those outside the run directory, which a restore leaves as they are. */
  private outer: Links | undefined;

  /** What `isAway` says yes to is not looked for on disk. */
  constructor(
    private readonly places: Places,
    private readonly isAway: (file: string) => boolean,
  ) {}

  /** The path in the run directory to which this one leads. One that does not lead there comes back as it is. */
  of(file: string): string {
    let entered = file;
    if (!isWithin(this.places.rundir, file)) {
      this.outer ??= new Links({ stopsAt: (real) => this.nameOf(real) !== undefined });
      const name = this.nameOf(this.outer.resolve(file, true));
      if (name === undefined) return file;
      entered = name;
    }
    const inner = new Links({ stopsAt: (real) => this.isAway(this.nameOf(real) ?? real) });
    return this.nameOf(inner.resolve(entered, true)) ?? entered;
  }

  /** The same without following the last name. */
  upTo(file: string): string {
    const cut = file.lastIndexOf("/");
    return cut > 0 ? this.of(file.slice(0, cut)) + file.slice(cut) : file;
  }

  forget(): void {
    this.outer = undefined;
  }

  /** For a real path in the run directory, which may itself be a link. */
  private nameOf(real: string): string | undefined {
    const { rundir, realRundir } = this.places;
    return isWithin(realRundir, real) ? rundir + real.slice(realRundir.length) : undefined;
  }
}
