import fs from "node:fs";

const SECRET_NAME = /((^|_)(KEY|PAT)|APIKEY|TOKEN|SECRET|PASSWORD|PASSWD)$/i;
/** A shorter value is a placeholder or a flag, and hiding it would garble ordinary words. */
const SHORTEST = 7;

export type Redact = (text: string) => string;

/** Hides the values of the variables whose names say that they are secret, also as JSON would spell them. */
export function redactor(...sources: Record<string, unknown>[]): Redact {
  const values = sources
    .flatMap((source) => Object.entries(source))
    .flatMap(([name, value]) => (SECRET_NAME.test(name) && typeof value === "string" ? value.trim() : []))
    // A variable such as SSH_KEY may hold only the place of a secret.
    .filter((value) => value.length >= SHORTEST && !(value.startsWith("/") && fs.existsSync(value)));
  const spellings = new Set(values.flatMap((value) => [value, JSON.stringify(value).slice(1, -1)]));
  const longestFirst = [...spellings].sort((a, b) => b.length - a.length);
  return (text) => longestFirst.reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
}

/** Rewrites a file that holds a secret. */
export function scrub(file: string, redact: Redact): void {
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isFile()) return;
  const text = fs.readFileSync(file, "utf8");
  const clean = redact(text);
  if (clean !== text) fs.writeFileSync(file, clean);
}
