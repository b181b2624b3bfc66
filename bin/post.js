#!/usr/bin/env node
import { start } from "../dist/index.js";

await start("post", process.argv.slice(2));
