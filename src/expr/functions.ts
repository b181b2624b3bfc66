import { field } from "../core/json.js";
import { didYouMean } from "../core/problem.js";
import { BUILT_INS, type NativeFunction, PER_ELEMENT } from "./built-ins.js";
import type { Filter, FilterPackage } from "./scope.js";
import { STANDARD_FILTERS } from "./standard-filters.js";
import { type Call, ExpressionError } from "./syntax.js";

export type Callee =
  { kind: "native"; native: NativeFunction } | { kind: "per-element" } | { kind: "filter"; filter: Filter };

interface Candidate {
  filter: Filter;
  owner: FilterPackage;
}

function lineage(pkg: FilterPackage | undefined): FilterPackage[] {
  const found: FilterPackage[] = [];
  for (let next = pkg; next && !found.includes(next); next = next.base) found.push(next);
  return found;
}

/** The filters that a name could mean, whatever their visibility, nearest first. */
function candidates(qualifier: string, from: FilterPackage | undefined): Candidate[] {
  if (!from) return [];
  const named = (): FilterPackage | undefined =>
    lineage(from).find((pkg) => pkg.name === qualifier) ?? from.imports.get(qualifier) ?? from.find?.(qualifier);
  const packages = qualifier === "" ? [from, ...from.imports.values()] : [named()];
  return packages.flatMap(lineage).flatMap((owner) => owner.filters.map((filter) => ({ filter, owner })));
}

function isVisible({ filter, owner }: Candidate, from: FilterPackage | undefined): boolean {
  if (owner.name === from?.name || filter.visibility === "export") return true;
  if (from && filter.sharedWith?.includes(from.name)) return true;
  return filter.visibility === "package" && lineage(from).some((pkg) => pkg.name === owner.name);
}

function split(name: string): [qualifier: string, short: string] {
  const dot = name.lastIndexOf(".");
  return [name.slice(0, Math.max(0, dot)), name.slice(dot + 1)];
}

/** Looks among the built-ins, then in the own package and its bases, then in the imports, then in `std`. */
export function findFunction(name: string, from: FilterPackage | undefined): Callee | undefined {
  if (PER_ELEMENT.includes(name)) return { kind: "per-element" };
  const builtIn = field(BUILT_INS, name);
  if (builtIn) return { kind: "native", native: builtIn };
  const [qualifier, short] = split(name);
  const own = candidates(qualifier, from).find((each) => each.filter.name === short && isVisible(each, from));
  if (own) return { kind: "filter", filter: own.filter };
  const native = qualifier === "" || qualifier === "std" ? field(STANDARD_FILTERS, short) : undefined;
  return native && { kind: "native", native };
}

function whyUnknown(name: string, from: FilterPackage | undefined): string {
  const [qualifier, short] = split(name);
  const all = candidates(qualifier, from);
  const hidden = all.find((each) => each.filter.name === short);
  if (hidden) {
    const why = hidden.filter.visibility === "local" ? "is local to" : "is not exported by";
    return `filter '${short}' ${why} package '${hidden.owner.name}'`;
  }
  const known = all.filter((each) => isVisible(each, from)).map((each) => each.filter.name);
  known.push(...Object.keys(STANDARD_FILTERS), ...Object.keys(BUILT_INS), ...PER_ELEMENT);
  return `there is no function or filter named '${name}'.${didYouMean(short, known)}`;
}

function arityOf(callee: Callee): [number, number] {
  if (callee.kind !== "filter") return callee.kind === "native" ? callee.native.arity : [1, 1];
  const { params } = callee.filter;
  // A filter that declares nothing may still read `$arg0`.
  return [params.findLastIndex((param) => param.value === undefined) + 1, params.length || Infinity];
}

/** What a call calls. Throws an ExpressionError when there is nothing, or when the arguments do not fit. */
export function calleeOf(call: Call, from: FilterPackage | undefined): Callee {
  const callee = findFunction(call.name, from);
  if (!callee) {
    throw new ExpressionError(whyUnknown(call.name, from), { start: call.start, end: call.start + call.name.length });
  }
  const [least, most] = arityOf(callee);
  if (call.args.length >= least && call.args.length <= most) return callee;
  const count = least === most ? `${most} argument${most === 1 ? "" : "s"}` : `${least} to ${most} arguments`;
  throw new ExpressionError(`'${call.name}' takes ${count}, not ${call.args.length}`, call);
}
