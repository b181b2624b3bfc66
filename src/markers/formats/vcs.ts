import { type Diagnostic, diagnostic, extend, type Format, looksLikePath, place } from "../format.js";

const BLOCK = /^(Error|Warning|Lint|Fatal)-\[([^\]]+)\] ?(.*)/;
const RUN_TIME = /(Error|Fatal|Warning): "([^"]+)", (\d+): (.*at time.*)/;
const ASSERTION = /^"([^"]+)", (\d+): (.*started at \S+ failed at .*)/;

function block(word: string, code: string, title: string): Diagnostic {
  const { marker } = diagnostic(word, title, null, code);
  let separator = ": ";
  return {
    marker,
    absorb(line) {
      const [, file = "", number] = /^(\S.*), (\d+)\s*$/.exec(line) ?? [];
      if (!marker.loc && looksLikePath(file)) marker.loc = place(file, number);
      else if (/^ {2}\S/.test(line)) {
        const [, quoted, at] = /"([^"]+)", (\d+)/.exec(line) ?? [];
        marker.loc ??= place(quoted, at);
        extend(marker, line, separator);
        separator = " ";
      }
      return line.trim() !== "";
    },
  };
}

export const vcs: Format = {
  hint: /(?:Error|Warning|Lint|Fatal)(?:-\[|: ")| failed at /,
  start(line, { previous }) {
    const [, kind, code = "", title = ""] = BLOCK.exec(line) ?? [];
    if (kind) return block(kind, code, title);
    const [, source, at, failure] = ASSERTION.exec(line) ?? [];
    if (failure) return diagnostic("error", failure, place(source, at));
    const [, word, file, number, scope = ""] = RUN_TIME.exec(line) ?? [];
    if (!word) return undefined;
    const fresh = diagnostic(word, scope, place(file, number)).marker;
    // The action block of an assertion that has just been reported.
    const before =
      previous?.format === vcs && previous.marker.msg.includes(" failed at ") ? previous.marker : undefined;
    const same = before?.loc?.path === file && before?.loc?.line === fresh.loc?.line ? before : undefined;
    if (same) same.severity = fresh.severity;
    let wanted = true;
    return {
      marker: same ? undefined : fresh,
      absorb(next) {
        if (!wanted) return false;
        wanted = false;
        extend(same ?? fresh, next, ": ");
        return true;
      },
    };
  },
};
