import { escapeMarkup, oneLine } from "./display.js";

export type Attributes = Record<string, string | number | undefined>;

/** `content` is markup already. */
export function element(tag: string, attributes: Attributes, content = ""): string {
  let start = `<${tag}`;
  for (const name in attributes) {
    const value = attributes[name];
    if (value === undefined) continue;
    start += ` ${name}="${typeof value === "number" ? value : escapeMarkup(oneLine(value))}"`;
  }
  return content ? `${start}>${content}</${tag}>` : `${start}/>`;
}

/** Elements on lines of their own, as the content of one at that depth. */
export function nested(elements: string[], depth: number): string {
  const start = `\n${"  ".repeat(depth)}`;
  return elements.map((one) => `${start}  ${one}`).join("") + start;
}

export const xmlDocument = (root: string): string => `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
