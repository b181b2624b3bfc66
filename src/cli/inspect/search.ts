import { messageOf, usageError } from "../../core/problem.js";
import { compilePattern } from "../../expr/built-ins.js";
import { offers, parseProduct } from "../../graph/produces.js";
import type { Listed } from "./facts.js";

/** The flags of `show`. */
export interface Search {
  json?: boolean;
  verbose?: boolean;
  search?: string;
  regex?: string;
  tag?: string;
  package?: string;
  scope?: string;
  produces?: string;
  tagsOnly?: boolean;
  dataItemsOnly?: boolean;
  /** A depth, where -1 and true mean all. */
  needs?: number | true;
  usage?: boolean;
}

function regexOf(text: string): RegExp {
  try {
    return compilePattern(text);
  } catch (error) {
    throw usageError(`--regex: ${messageOf(error)}`);
  }
}

export function matcher({ search, regex, tag }: Search): (entry: Listed) => boolean {
  const pattern = regex === undefined ? undefined : regexOf(regex);
  const { type, ...fields } = tag === undefined ? { type: undefined } : parseProduct(tag);
  const isWanted = (name: string) => type === undefined || name === type || name.endsWith(`.${type}`);
  return ({ name, desc, doc, tags }) =>
    (search === undefined || [name, desc, doc].some((text) => text.toLowerCase().includes(search.toLowerCase()))) &&
    (!pattern || [name, desc, doc].some((text) => pattern.test(text))) &&
    (tag === undefined || tags.some((each) => isWanted(each.name) && offers(each.params, fields)));
}
