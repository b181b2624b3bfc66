/** @typedef {Node | string | false | undefined} Part */
/** @typedef {Part | Part[]} Child */
/** @typedef {Record<string, string | number | undefined | ((event: Event) => void)>} Attributes */

/**
 * Strings become text nodes, so nothing from a run is ever parsed as markup.
 * @template {HTMLElement | SVGElement} T
 * @param {T} element @param {Attributes} attributes @param {Child[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.replace(/^on/, ""), value);
    // The page's policy forbids the attribute, but not the property.
    else if (name === "style") element.style.cssText = String(value);
    else if (value !== undefined) element.setAttribute(name, String(value));
  }
  for (const child of children.flat()) if (child) element.append(child);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag @param {Attributes} attributes @param {Child[]} children
 */
export const h = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

/** @param {keyof SVGElementTagNameMap} tag @param {Attributes} attributes @param {Child[]} children */
export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** @param {string} id @param {string} title @param {Child} tools @param {Child[]} content */
export function section(id, title, tools, ...content) {
  return h("section", { id }, h("header", {}, h("h2", {}, title), tools), ...content);
}

/**
 * Appends the first entries to a list, and more at each press of the button that it returns.
 * @template T
 * @param {HTMLElement} list @param {T[]} entries @param {(entry: T) => Node} render @param {number} first
 */
export function paged(list, entries, render, first) {
  let shown = 0;
  const more = h("button", { class: "more", onclick: () => show(Math.max(first, shown * 3)) });
  /** @param {number} count */
  function show(count) {
    for (const entry of entries.slice(shown, shown + count)) list.append(render(entry));
    shown += count;
    more.hidden = shown >= entries.length;
    more.textContent = `Show more (${(entries.length - shown).toLocaleString("en")} left)`;
  }
  show(first);
  return more;
}

/** @template T @param {T[]} entries @param {(entry: T) => Node} render */
export function pagedList(entries, render, first = 20, className = "rows") {
  const list = h("div", { class: className });
  return h("div", {}, list, paged(list, entries, render, first));
}

/**
 * Buttons of which one is pressed, the first to begin with.
 * @template T
 * @param {[Child, T][]} choices @param {(value: T) => void} choose
 */
export function switches(choices, choose) {
  const buttons = choices.map(([label, value], index) => {
    const onclick = () => {
      for (const [other, button] of buttons.entries()) button.ariaPressed = String(other === index);
      choose(value);
    };
    return h("button", { "aria-pressed": String(index === 0), onclick }, label);
  });
  return h("div", { class: "switches", role: "group" }, buttons);
}

/** What finds a text in any letter case. @param {string} query */
export const patternOf = (query) => new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "gi");

/** A text with its first matches marked. @param {string} text @param {string} query */
export function highlighted(text, query) {
  if (!query) return [text];
  /** @type {Part[]} */
  const parts = [];
  let from = 0;
  for (const match of text.matchAll(patternOf(query))) {
    parts.push(text.slice(from, match.index), h("mark", {}, match[0]));
    from = match.index + match[0].length;
    if (parts.length >= 100) break;
  }
  return [...parts, text.slice(from)];
}
