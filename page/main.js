import { panelContent, taskDetails } from "./details.js";
import { h } from "./dom.js";
import { graphSection } from "./graph.js";
import { failuresSection, problemsSection, verdictBanner } from "./overview.js";
import { allTasks, countText, run } from "./run.js";
import { searchResults } from "./search.js";
import { markersSection, tasksSection, taskTable } from "./tables.js";
import { timelineSection } from "./timeline.js";

const panel = h("dialog", { "aria-label": "Details" });
const graph = graphSection((tasks) => openPanel(panelContent(countText(tasks.length, "task"), taskTable(tasks))));
const sections = [
  problemsSection(),
  failuresSection(),
  timelineSection(),
  graph.element,
  markersSection(),
  tasksSection(),
].filter((element) => element instanceof Element);
const overview = h("main", {}, verdictBanner(), sections, h("footer", { class: "faint" }, `dvflow ${run.version}`));
const results = h("main", { id: "results", hidden: "" });
const searchBox = h("input", {
  type: "search",
  placeholder: "Search tasks, markers and logs  ( / )",
  "aria-label": "Search",
});

/** @param {Node} content */
function openPanel(content) {
  panel.replaceChildren(content);
  if (!panel.open) panel.showModal();
}

/** @param {string} query */
function search(query) {
  searchBox.value = query;
  [overview.hidden, results.hidden] = [query !== "", query === ""];
  results.replaceChildren(query && searchResults(query));
}

/** @param {Element | false} element */
function goTo(element) {
  panel.close();
  search("");
  if (element) element.scrollIntoView();
}

/** The address names the open task, so that links to it and the browser's history both work. */
function followAddress() {
  const address = new URLSearchParams(location.hash.slice(1));
  const task = allTasks.find(({ name }) => name === address.get("task"));
  if (!task) return panel.close();
  openPanel(
    taskDetails(task, address, () => {
      graph.focusOn(task);
      goTo(graph.element);
    }),
  );
}

function switchTheme() {
  const { style } = document.documentElement;
  const dark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = dark ? "light" : "dark";
}

searchBox.addEventListener("input", () => search(searchBox.value));
panel.addEventListener("click", ({ target }) => target === panel && panel.close());
panel.addEventListener("close", () => {
  if (!panel.open && location.hash) history.pushState(null, "", location.href.replace(/#.*/s, ""));
});
addEventListener("hashchange", followAddress);
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  (panel.open ? panel.querySelector("input") : searchBox)?.focus();
});

const menu = sections.map((element) =>
  h("button", { onclick: () => goTo(element) }, element.querySelector("h2")?.textContent ?? ""),
);
const themeButton = h("button", { onclick: switchTheme, "aria-label": "Switch between light and dark" }, "◐");
document.body.append(
  h("nav", {}, h("div", {}, h("b", {}, run.root), h("div", { class: "menu" }, menu), searchBox, themeButton)),
  overview,
  results,
  panel,
);
followAddress();
