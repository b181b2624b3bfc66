/**
 * `{ ...base, ...more }`, for what is done once for each task. Node 20 gives every literal that starts with a spread and
 * then gains keys a hidden class of its own, which takes six times as long and slows all code that reads it.
 */
export function extended<Base extends object, More extends object>(base: Base, more: More): Base & More {
  return { __proto__: Object.prototype, ...base, ...more };
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, Key>(all: Iterable<T>, keyOf: (one: T, position: number) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  let position = 0;
  for (const one of all) {
    const key = keyOf(one, position++);
    append(groups, key, one);
  }
  return groups;
}

/** Adds to the list that a map holds for the key, or starts one. */
export function append<Key, T>(lists: Map<Key, T[]>, key: Key, one: T): void {
  if (!lists.get(key)?.push(one)) lists.set(key, [one]);
}
