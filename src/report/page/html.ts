import { createHash } from "node:crypto";
import fs from "node:fs";
import { escapeMarkup } from "../../core/display.js";
import { installed } from "../../core/install.js";
import type { PageData } from "./data.js";

const STYLES = ["base.css", "findings.css", "details.css", "charts.css"];
const IMPORT = /^import [^;]* from "\.\/([\w-]+\.js)";\n/gm;

/** The modules of `page/` as one, each after those that it imports. They must not share a top-level name. */
function joinedModules(name: string, seen = new Set<string>()): string {
  if (seen.has(name)) return "";
  seen.add(name);
  const text = asset(name);
  const imported = [...text.matchAll(IMPORT)].map(([, other = ""]) => joinedModules(other, seen));
  return imported.join("") + text.replace(IMPORT, "");
}

function asset(name: string): string {
  // A browser reads line ends as `\n` before it checks a digest, whatever a checkout made of them.
  return fs.readFileSync(installed(`page/${name}`), "utf8").replaceAll("\r\n", "\n");
}

function digest(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

/** One file that needs no other. Its policy lets it load nothing, and run no script but its own. */
export function pageHtml(data: PageData): string {
  const [script, style] = [joinedModules("main.js"), STYLES.map(asset).join("")];
  const title = escapeMarkup(`${data.root}: ${data.result}`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${digest(script)}; style-src ${digest(style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · dvflow</title>
<style>${style}</style>
</head>
<body>
<noscript><main><h1>${title}</h1><p>${escapeMarkup(data.totals)}. This page needs JavaScript; report.md, beside it, does not.</p></main></noscript>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script type="module">${script}</script>
</body>
</html>
`;
}
