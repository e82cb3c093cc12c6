import {
  errorCode
} from "./YMRJC2RY.index.js";

// build/tsc/files/output/atomic.js
import { chmodSync, chownSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
function pause(milliseconds) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
function rename(from, to) {
  for (let wait = 10; ; wait *= 2) {
    try {
      return renameSync(from, to);
    } catch (error) {
      const mayPass = process.platform === "win32" && ["EPERM", "EACCES", "EBUSY"].includes(errorCode(error) ?? "");
      if (!mayPass || wait > 1e3)
        throw error;
      pause(wait);
    }
  }
}
function keepOwner(file, { uid, gid }) {
  for (const owner of [uid, -1]) {
    try {
      return chownSync(file, owner, gid);
    } catch {
    }
  }
}
function writeAtomically(file, data, temporary, former) {
  try {
    writeFileSync(temporary, data, { flag: "wx", mode: former?.mode });
    if (former) {
      keepOwner(temporary, former);
      chmodSync(temporary, former.mode);
    }
    rename(temporary, file);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
function fillAtomically(folder, temporary, fill) {
  mkdirSync(temporary);
  try {
    fill();
    for (const name of readdirSync(temporary))
      renameSync(`${temporary}/${name}`, `${folder}/${name}`);
  } finally {
    rmSync(temporary, { recursive: true, force: true });
  }
}

export {
  pause,
  rename,
  writeAtomically,
  fillAtomically
};
