/** An entry that the service has. It lacks a `file` when it could not be downloaded whole. */
export interface Download {
  key: string;
  file?: string;
}

/**
 * A service like the Actions cache: files under keys that are written once, and that may vanish at any time. A look-up
 * takes up to ten keys and gives one entry: for the first key that any entry starts with, the newest such entry.
 * No method throws. It reports trouble itself, and after an outage every call misses or fails at once.
 */
export interface Entries {
  readonly readable: boolean;
  readonly writable: boolean;
  /** The key of the entry that `download` would give. */
  peek(keys: string[]): Promise<string | undefined>;
  download(keys: string[]): Promise<Download | undefined>;
  /** Starts a download that is about to be asked for. */
  prefetch(keys: string[]): void;
  /** Has `write` make a file, and saves it. `taken` means that another job has reserved the key. */
  save(key: string, write: (file: string) => Promise<unknown>): Promise<"saved" | "taken" | "failed">;
  /** Gives up all calls, those in progress too. */
  close(): void;
}

export const KEYS_PER_LOOKUP = 10;

/** Permits `burst` calls at once, and one more each `seconds`. The function says whether a call may be made now. */
export function allowance(burst: number, seconds: number): () => boolean {
  let [left, checked] = [burst, Date.now()];
  return () => {
    const now = Date.now();
    left = Math.min(Math.max(1, burst), left + (now - checked) / (seconds * 1000));
    checked = now;
    if (left < 1) return false;
    left--;
    return true;
  };
}
