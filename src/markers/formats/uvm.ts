import { diagnostic, type Format, place } from "../format.js";

// The time tells a report from a count in the summary. Whatever `$write` left on the line may come first.
const REPORT =
  /UVM_(INFO|WARNING|ERROR|FATAL)(?:\(\w+\))? (?:((?:[^@:]|(?<=\S)[@:](?=\S))+)\((\d+)\) )?@ *\d[\d.e+]* ?[a-zA-Z]*: ?(.*)/;

export const uvm: Format = {
  hint: /UVM_(?:WARNING|ERROR|FATAL)/,
  start(line) {
    const [, word, file, number, text = ""] = REPORT.exec(line) ?? [];
    if (!word) return undefined;
    return word === "INFO" ? {} : diagnostic(word, text, place(file, number), / \[([^\]\s]+)\]/.exec(text)?.[1]);
  },
};
