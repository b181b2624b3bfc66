/**
 * `{ ...base, ...more }`, for what is done once for each task. Node 20 gives every literal that starts with a spread and
 * then gains keys a hidden class of its own, which takes six times as long and slows all code that reads it.
 */
export function extended<Base extends object, More extends object>(base: Base, more: More): Base & More {
  return { __proto__: Object.prototype, ...base, ...more };
}
