#!/usr/bin/env node
import { start } from "../dist/index.js";

await start("action", process.argv.slice(2));
