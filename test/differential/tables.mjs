import path from "node:path";

export const PAGE = path.join(import.meta.dirname, "../../docs/compatibility.md");

const VERDICTS = ["same", "different", "unsupported"];
const GROUPS = {
  "Keys of the schema": (key) => !/^(std|hdlsim)\./.test(key),
  "Tasks of `std`": (key) => key.startsWith("std."),
  "Tasks of `hdlsim`": (key) => key.startsWith("hdlsim."),
};

const code = (names) => names.map((name) => `\`${name}\``).join(", ");
const row = (...cells) => `| ${cells.join(" | ")} |`;
const table = (header, rows) => [row(...header), `|${"---|".repeat(header.length)}`, ...rows].join("\n");

/** `task.run` and `task.uses` as one row for `task`. */
function byBlock(keys) {
  const blockOf = (key) => key.slice(0, key.lastIndexOf("."));
  return [...new Set(keys.map(blockOf))].map((block) =>
    row(code([block]), code(keys.filter((key) => blockOf(key) === block).map((key) => key.slice(block.length + 1)))),
  );
}

/** A key has the worst verdict of the flows that cover it. */
export function compatibilityTables(flows) {
  const keys = [...new Set(flows.flatMap(({ covers }) => covers))].sort();
  const verdictOf = (key) =>
    VERDICTS.findLast((word) => flows.some((f) => f.verdict === word && f.covers.includes(key)));
  const having = (verdict, among = keys) => among.filter((key) => verdictOf(key) === verdict);
  const counts = Object.entries(GROUPS).map(([title, isOne]) => {
    const own = keys.filter(isOne);
    return row(title, own.length, ...VERDICTS.map((verdict) => having(verdict, own).length));
  });
  const reasons = (verdict) => {
    const these = flows.filter((flow) => flow.verdict === verdict);
    return [...new Set(these.map(({ reason }) => reason))].map((reason) =>
      row(code([...new Set(these.filter((flow) => flow.reason === reason).flatMap(({ covers }) => covers))]), reason),
    );
  };
  return [
    table([`In ${flows.length} flows`, "All", "Same", "Deliberately different", "Unsupported"], counts),
    "### Unsupported",
    table(["Key or task", "Why, and what to do"], reasons("unsupported")),
    "### Deliberately different",
    table(["Key or task", "How"], reasons("different")),
    "### Same",
    table(["Block or package", "Keys or tasks"], byBlock(having("same"))),
  ].join("\n\n");
}

export function withTables(page, tables) {
  return page.replace(
    /(<!-- tables -->\n)[\s\S]*(<!-- end of tables -->)/,
    (_, open, close) => `${open}\n${tables}\n\n${close}`,
  );
}
