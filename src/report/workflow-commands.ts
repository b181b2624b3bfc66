import { randomUUID } from "node:crypto";

/** Lines for a job log, of which the Actions runner takes none for a command, whatever they hold. */
export function withoutCommands(text: string): string {
  if (!/^[\s\u0085]*::|##\[/m.test(text)) return text;
  const token = randomUUID();
  return `::stop-commands::${token}\n${text}\n::${token}::`;
}
