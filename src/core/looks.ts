/** Lets `--watch` learn which paths a run looks at, wherever they are. */

type Listener = (file: string, pattern?: string) => void;

let listener: Listener | undefined;

export function hearLooks(hear: Listener): void {
  listener = hear;
}

/**
 * To be called before the look, so that an edit during it is not taken for what was seen. With a pattern, the look is
 * for the names in a folder that match it; `**` matches those of folders.
 */
export function noteLook(file: string, pattern?: string): void {
  listener?.(file, pattern);
}
