/** What tells that a file is unchanged without reading it. */
import fs from "node:fs";

/** Linux's numbers for ext4, XFS, Btrfs, ZFS, F2FS, tmpfs and overlays. */
const LOCAL_TYPES = new Set([0xef53, 0x58465342, 0x9123683e, 0x2fc12fc1, 0xf2f52010, 0x01021994, 0x794c7630]);

const localDevices = new Map<number, boolean>();

/** Elsewhere, as on NFS, `stat` may answer from memory for a minute after another machine has written the file. */
export function isOnLocalDisk(file: string, { dev }: fs.Stats): boolean {
  let isLocal = localDevices.get(dev);
  if (isLocal === undefined) {
    isLocal = process.platform === "linux" && LOCAL_TYPES.has(fs.statfsSync(file).type);
    localDevices.set(dev, isLocal);
  }
  return isLocal;
}

/** Opening a file makes NFS ask its server. */
export function freshStats(file: string): fs.Stats {
  const fd = fs.openSync(file, "r");
  try {
    return fs.fstatSync(fd);
  } finally {
    fs.closeSync(fd);
  }
}

export function signatureOf({ size, ino, mtimeMs, ctimeMs }: fs.Stats): string {
  return `${size} ${ino} ${mtimeMs} ${ctimeMs}:`;
}

/** Whether a later write would be sure to change the file's times, which some file systems keep in whole seconds. */
export function isSettled({ ctimeMs }: fs.Stats): boolean {
  return Date.now() - ctimeMs > (ctimeMs % 1000 === 0 ? 2500 : 50);
}
