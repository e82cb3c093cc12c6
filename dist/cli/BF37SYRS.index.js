import {
  tooLarge,
  undecodable
} from "./M44DULIQ.index.js";
import {
  LIMITS
} from "./YMRJC2RY.index.js";

// build/tsc/files/decode.js
import { Buffer, isUtf8 } from "node:buffer";
var SIGNATURES = [
  ["fffe0000", "saved as UTF-32"],
  ["0000feff", "saved as UTF-32"],
  ["2b2f7638", "saved as UTF-7"],
  ["2b2f7639", "saved as UTF-7"],
  ["84319533", "saved as GB18030"],
  ["504b0304", "a zip archive or a Word document"],
  ["7b5c7274", "saved as rich text (RTF)"]
];
var SIGNATURE_STARTS = new Set(SIGNATURES.map(([hex]) => parseInt(hex.slice(0, 2), 16)));
var LONE_SURROGATE = /\p{Surrogate}/u;
function decode(bytes) {
  const refused = foreignFormat(bytes);
  if (refused)
    return { refused, readable: "" };
  const encoding = detectEncoding(bytes);
  if (encoding !== "utf-8")
    return decodeUtf16(bytes, encoding);
  const text = bytes.toString("utf8");
  if (isUtf8(bytes))
    return { text, encoding };
  return {
    refused: "not UTF-8: it seems to be in Windows-1252 (Latin-1) or another legacy code page",
    readable: validPrefix(bytes, text)
  };
}
function encode({ text, encoding }) {
  if (encoding === "utf-8")
    return Buffer.from(text, "utf8");
  const bytes = Buffer.from(text, "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}
function foreignFormat(bytes) {
  if (bytes[1] === 0 && bytes[2] === 0 && bytes[0] === 0 !== (bytes[3] === 0)) {
    return "saved as UTF-32";
  }
  if (!SIGNATURE_STARTS.has(bytes[0] ?? -1))
    return void 0;
  const head = bytes.toString("hex", 0, 4);
  return SIGNATURES.find(([hex]) => hex === head)?.[1];
}
function detectEncoding(bytes) {
  const first = bytes[0];
  const second = bytes[1];
  if (first === 255 && second === 254)
    return "utf-16le";
  if (first === 254 && second === 255)
    return "utf-16be";
  if (first && second === 0 && bytes[3] === 0)
    return "utf-16le";
  if (first === 0 && second && bytes[2] === 0)
    return "utf-16be";
  return "utf-8";
}
function decodeUtf16(bytes, encoding) {
  const whole = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  const text = (encoding === "utf-16be" ? whole.swap16() : whole).toString("utf16le");
  const broken = text.search(LONE_SURROGATE);
  if (broken < 0 && whole.length === bytes.length)
    return { text, encoding };
  return { refused: "damaged UTF-16", readable: broken < 0 ? text : text.slice(0, broken) };
}
function validPrefix(bytes, lossy) {
  const again = Buffer.from(lossy, "utf8");
  let same = 0;
  while (same < bytes.length && bytes[same] === again[same])
    same++;
  return bytes.toString("utf8", 0, same).replace(/\ufffd$/, "");
}
function contentsOfBytes(bytes, size = bytes.length) {
  const decoded = size > LIMITS.fileBytes ? void 0 : decode(bytes);
  if (decoded && "text" in decoded)
    return decoded;
  const ascii = bytes.toString("latin1").replace(/[^\t-~]/g, "");
  return { problem: decoded ? undecodable(decoded) : tooLarge(size), ascii };
}

export {
  decode,
  encode,
  contentsOfBytes
};
