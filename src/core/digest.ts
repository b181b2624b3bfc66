import { hash } from "node:crypto";

export function sha256(content: string | Uint8Array): string {
  return hash("sha256", content);
}

export const shortDigest = (text: string): string => sha256(text).slice(0, 32);
