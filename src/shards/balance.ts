/** What a test is taken to last when none has ever run. Any equal figure would give the same split. */
const FIRST_GUESS_SECONDS = 60;
/** Starting a test takes some time, so that tests recorded as instant still spread out. */
const LEAST_SECONDS = 0.01;

export interface Share {
  /** Positions in the list that was balanced, ascending. */
  tests: number[];
  seconds: number;
}

/**
 * Spreads tests over at most `count` shares, none of them empty: the longest first, each to the share with least so far.
 * A test with no recorded duration counts as the mean of the others.
 */
export function balance(durations: (number | undefined)[], count: number): Share[] {
  const known = durations.filter((seconds) => seconds !== undefined);
  const guess = known.length ? known.reduce((sum, seconds) => sum + seconds, 0) / known.length : FIRST_GUESS_SECONDS;
  const longestFirst = durations
    .map((seconds, test) => ({ test, seconds: Math.max(seconds ?? guess, LEAST_SECONDS) }))
    .sort((a, b) => b.seconds - a.seconds);
  const shares = Array.from({ length: Math.min(count, durations.length) }, (): Share => ({ tests: [], seconds: 0 }));
  for (const { test, seconds } of longestFirst) {
    const lightest = shares.reduce((best, share) => (share.seconds < best.seconds ? share : best));
    lightest.tests.push(test);
    lightest.seconds += seconds;
  }
  for (const share of shares) share.tests.sort((a, b) => a - b);
  return shares;
}
