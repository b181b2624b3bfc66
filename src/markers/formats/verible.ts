import { diagnostic, type Format, looksLikePath, place } from "../format.js";

// The column may be a range, which may end on another line.
const LOCATED = /^([^:]+):(\d+):(\d+)(?:-\d+|:\d+:\d+)?: (?!(?:warning|error|note): )(.*)/;
const RULE = /\[Style: [^\]]*\] ?\[([\w-]+)\]\s*$/;

export const verible: Format = {
  hint: /\[Style: |(?:syntax|lexical|preprocessing) error/,
  start(line) {
    const [, file = "", number, column, text = ""] = LOCATED.exec(line) ?? [];
    if (!looksLikePath(file)) return undefined;
    const loc = place(file, number, column);
    if (/^(?:syntax|lexical|preprocessing) error/.test(text)) return diagnostic("error", text, loc);
    const rule = RULE.exec(text)?.[1];
    return rule ? diagnostic("warning", text, loc, rule) : undefined;
  },
};
