import fs from "node:fs";

// Windows-1252 differs from Latin-1 in these 32 places only. TextDecoder gets them wrong on some Node releases.
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

function utf16Order(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}

function decode(bytes: Buffer): string {
  try {
    const order = utf16Order(bytes);
    return new TextDecoder(order ?? "utf-8", { fatal: !order }).decode(bytes);
  } catch {
    return bytes.toString("latin1").replace(/[\u0080-\u009f]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80));
  }
}

/** A file as people save it (UTF-8 or UTF-16, with a byte-order mark or not, else Windows-1252), with `\n` line ends. */
export function decodeText(bytes: Buffer): string {
  return decode(bytes).replace(/\r\n?/g, "\n");
}

export function readText(file: string): string {
  return decodeText(fs.readFileSync(file));
}
