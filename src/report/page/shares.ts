/** Divides a total so that small claims are met in full and the large ones get equal parts, of `most` at most. */
export function fairShares(claims: number[], total: number, most: number): number[] {
  const shares = claims.map((claim) => Math.min(claim, most));
  if (shares.reduce((sum, share) => sum + share, 0) <= total) return shares;
  let left = total;
  const smallestFirst = [...claims.entries()].sort(([, a], [, b]) => a - b);
  for (const [position, [index, claim]] of smallestFirst.entries()) {
    const share = Math.min(claim, most, Math.floor(left / (claims.length - position)));
    shares[index] = share;
    left -= share;
  }
  return shares;
}
