/** The action's post step. After most jobs it has nothing to do, and then it loads nothing. */
export async function main(): Promise<void> {
  if (process.env.STATE_cache || process.env.STATE_parcels) await (await import("./leftovers.js")).finishLeftovers();
}
