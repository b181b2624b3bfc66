/**
 * The bundle's `undici`, by `paths` in tsconfig.json. Each client of the toolkit imports that library, which takes 60 ms
 * to load, and uses it only for a proxy. So it has a bundle of its own, which loads at the first call.
 */
import { installed } from "../core/install.js";

interface Undici {
  ProxyAgent: new (options: unknown) => object;
  fetch(...args: unknown[]): Promise<unknown>;
}

const load = () => process.getBuiltinModule("node:module").createRequire(installed("dist/"))("./undici.cjs") as Undici;

export function ProxyAgent(options: unknown): object {
  return new (load().ProxyAgent)(options);
}

export function fetch(...args: unknown[]): Promise<unknown> {
  return load().fetch(...args);
}
