// Runs the benchmarks, first installing the peers that they compare with. Arguments go to vitest, and choose files.
import path from "node:path";
import { call, ensureNodePackages, ensurePeers, ensurePrograms, ROOT, TO_SIMULATE } from "./setup.mjs";

ensureNodePackages();
ensurePrograms([...TO_SIMULATE, "python3", "strace", "time"]);
const env = { ...process.env, PEERS: ensurePeers(), NO_COLOR: "1" };
// Node reads these certificates at every start, which can take as long as the start itself.
delete env.NODE_EXTRA_CA_CERTS;
const vitest = path.join(ROOT, "node_modules/vitest/vitest.mjs");
process.exitCode = call(
  process.execPath,
  [vitest, "run", "--config", "bench/vitest.config.mjs", ...process.argv.slice(2)],
  { env },
);
