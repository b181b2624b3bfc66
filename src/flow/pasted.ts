/** A sentence to add to a syntax error whose likely cause is something pasted in, which may not even show. */
export function pastedCause(text: string, line: string): string {
  if (/^(<{7} |>{7} )/m.test(text)) return ". The file holds the markers of a merge conflict";
  if (line.startsWith("```")) return ". Remove the lines of ```, which belong to Markdown";
  if (/[\u00a0\u2000-\u200b\u202f\u3000]/.test(line)) return ". This line holds a no-break or other special space";
  return /[\u2018\u2019\u201c\u201d]/.test(line) ? ". This line holds curly quotes" : "";
}
