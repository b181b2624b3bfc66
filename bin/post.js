#!/usr/bin/env node
// After most jobs the main step has left nothing to do, and then this loads nothing.
if (process.env.STATE_cache || process.env.STATE_parcels) {
  const { start } = await import("../dist/index.js");
  await start("post", process.argv.slice(2));
}
