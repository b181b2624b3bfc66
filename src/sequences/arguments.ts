import { type Location, type UserError, userError } from "../core/problem.js";
import { MAX_SEQUENCE_LENGTH } from "./generator.js";
import { isNumeric, showValue, type Value, type ValueMap } from "./value.js";

/** A generator's arguments. Each reader throws a UserError that points at the argument; null counts as left out. */
export class Arguments {
  constructor(
    private readonly generator: string,
    private readonly given: ValueMap,
    private readonly locate: (keys: string[]) => Location | undefined,
  ) {}

  error(message: string, ...keys: string[]): UserError {
    return userError(`${this.generator}: ${message}`, this.locate(keys));
  }

  /** The error for an argument that is not what is `wanted`. */
  wrong(name: string, wanted: string): UserError {
    return this.error(`'${name}' must be ${wanted}, not ${showValue(this.get(name) ?? null)}`, name);
  }

  unsupported(name: string): UserError {
    return userError(`"${name}" is not supported`, this.locate([name]));
  }

  get(name: string): Value | undefined {
    return this.given.get(name) ?? undefined;
  }

  required(name: string, fallback?: Value): Value {
    const value = this.get(name) ?? fallback;
    if (value === undefined) throw this.error(`the argument '${name}' is missing`);
    return value;
  }

  /** An integer or a float, as it was written. */
  numeric(name: string, fallback?: bigint | number): bigint | number {
    const value = this.required(name, fallback);
    if (!isFiniteNumber(value)) throw this.wrong(name, "a number");
    return value;
  }

  number(name: string, fallback?: number): number {
    return Number(this.numeric(name, fallback));
  }

  /** How many values to make. */
  count(name: string): number {
    const count = this.number(name);
    if (!Number.isInteger(count) || count < 1) throw this.wrong(name, "a whole number above 0");
    return this.limited(count, name);
  }

  /** Refuses a number of values that is over the limit, blaming the argument `name`. */
  limited(count: number, name: string): number {
    if (count <= MAX_SEQUENCE_LENGTH) return count;
    throw this.error(`'${name}' gives ${count} values, and a sequence may have ${MAX_SEQUENCE_LENGTH} at most`, name);
  }

  boolean(name: string, fallback: boolean): boolean {
    const value = this.required(name, fallback);
    if (typeof value !== "boolean") throw this.wrong(name, "true or false");
    return value;
  }

  text(name: string): string {
    const value = this.required(name);
    if (typeof value !== "string") throw this.wrong(name, "text");
    return value;
  }

  pair(name: string): [number, number] {
    const pair = asPair(this.required(name));
    if (!pair) throw this.wrong(name, "a list of two numbers");
    return pair;
  }
}

function isFiniteNumber(value: Value | undefined): value is bigint | number {
  return isNumeric(value) && Number.isFinite(Number(value));
}

export function asPair(value: Value): [number, number] | undefined {
  if (!Array.isArray(value) || value.length !== 2 || !value.every(isFiniteNumber)) return undefined;
  return [Number(value[0]), Number(value[1])];
}
