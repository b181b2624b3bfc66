interface Waiter {
  rank: number;
  count: number;
  grant(): void;
}

/** A budget of job slots. Those who wait are served by rank, lowest first. */
export class Slots {
  private free: number;
  /** The next to be served is last. */
  private readonly waiting: Waiter[] = [];
  private scheduled = false;

  /** Those who wait for the `earlier` slots come here next, and are not overtaken while those are being handed out. */
  constructor(
    readonly size: number,
    private readonly earlier?: Slots,
  ) {
    this.free = size;
  }

  /** `count` must not exceed the size. */
  take(count: number, rank: number): Promise<void> {
    return new Promise((grant) => {
      let [low, high] = [0, this.waiting.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if ((this.waiting[middle] as Waiter).rank > rank) low = middle + 1;
        else high = middle;
      }
      this.waiting.splice(low, 0, { rank, count, grant });
      this.schedule();
    });
  }

  /** Takes up to `wanted` slots that nobody is waiting for. */
  takeIdle(wanted: number): number {
    const count = this.waiting.length > 0 ? 0 : Math.max(0, Math.min(wanted, this.free));
    this.free -= count;
    return count;
  }

  give(count: number): void {
    this.free += count;
    this.schedule();
  }

  /** Serving waits for the next turn of the event loop, so that all that has just become ready can compete. */
  private schedule(): void {
    if (this.scheduled || this.free === 0 || this.waiting.length === 0) return;
    this.scheduled = true;
    setImmediate(() => {
      this.scheduled = false;
      for (let next = this.waiting.at(-1); next && next.count <= this.free; next = this.waiting.at(-1)) {
        const coming = this.earlier?.scheduled ? this.earlier.waiting.at(-1) : undefined;
        if (coming && coming.rank < next.rank) {
          this.schedule();
          return;
        }
        this.free -= next.count;
        this.waiting.pop();
        next.grant();
      }
    });
  }
}
