/** Lets `--watch` learn which paths a run looks at, wherever they are. */

let listener: ((file: string) => void) | undefined;

export function hearLooks(hear: (file: string) => void): void {
  listener = hear;
}

/** To be called before the look, so that an edit during it is not taken for what was seen. */
export function noteLook(file: string): void {
  listener?.(file);
}
