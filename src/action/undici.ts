/**
 * The bundle's `undici`, by `paths` in tsconfig.json. Each client of the toolkit imports that library, which takes 60 ms
 * to load, and uses it only for a proxy. So it loads at the first call.
 */
import { lateLibrary } from "../core/libraries.js";

interface Undici {
  ProxyAgent: new (options: unknown) => object;
  fetch(...args: unknown[]): Promise<unknown>;
}

const load = lateLibrary<Undici>("undici");

export function ProxyAgent(options: unknown): object {
  return new (load().ProxyAgent)(options);
}

export function fetch(...args: unknown[]): Promise<unknown> {
  return load().fetch(...args);
}
