/** Libraries that few runs need, from code that cannot wait for an `import()`. Each has a bundle of its own. */
import type * as Yaml from "yaml";
import { installed } from "./install.js";

/** Gives the function that loads one at its first call. `scripts/bundle.mjs` lists them. */
export function lateLibrary<Library>(name: string): () => Library {
  let library: Library | undefined;
  return () => {
    library ??= process.getBuiltinModule("node:module").createRequire(installed("dist/"))(`./${name}.cjs`) as Library;
    return library;
  };
}

export const yaml = lateLibrary<typeof Yaml>("yaml");
