#!/usr/bin/env node
import { start } from "../dist/index.js";

await start(process.argv[2], process.argv.slice(3));
