import { Buffer, isUtf8 } from 'node:buffer';
import type { Contents } from '../curriculum/file-source.js';
import type { Decoded, Encoding, Undecodable } from '../lesson/encoding.js';
import { LIMITS } from '../lesson/limits.js';
import { undecodable } from '../rules/file/file-encoding.js';
import { tooLarge } from '../rules/file/file-size.js';

const SIGNATURES: [hex: string, name: string][] = [
  ['fffe0000', 'saved as UTF-32'],
  ['0000feff', 'saved as UTF-32'],
  ['2b2f7638', 'saved as UTF-7'],
  ['2b2f7639', 'saved as UTF-7'],
  ['84319533', 'saved as GB18030'],
  ['504b0304', 'a zip archive or a Word document'],
  ['7b5c7274', 'saved as rich text (RTF)'],
];
const SIGNATURE_STARTS = new Set(SIGNATURES.map(([hex]) => parseInt(hex.slice(0, 2), 16)));
const LONE_SURROGATE = /\p{Surrogate}/u;

export function decode(bytes: Buffer): Decoded | Undecodable {
  const refused = foreignFormat(bytes);
  if (refused) return { refused, readable: '' };
  const encoding = detectEncoding(bytes);
  if (encoding !== 'utf-8') return decodeUtf16(bytes, encoding);
  const text = bytes.toString('utf8');
  if (isUtf8(bytes)) return { text, encoding };
  return {
    refused: 'not UTF-8: it seems to be in Windows-1252 (Latin-1) or another legacy code page',
    readable: validPrefix(bytes, text),
  };
}

export function encode({ text, encoding }: Decoded): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text, 'utf8');
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

function foreignFormat(bytes: Buffer): string | undefined {
  if (bytes[1] === 0 && bytes[2] === 0 && (bytes[0] === 0) !== (bytes[3] === 0)) {
    return 'saved as UTF-32';
  }
  if (!SIGNATURE_STARTS.has(bytes[0] ?? -1)) return undefined;
  const head = bytes.toString('hex', 0, 4);
  return SIGNATURES.find(([hex]) => hex === head)?.[1];
}

/**
 * Without a byte-order mark, UTF-16 is recognized by its zero bytes: a file starts with ASCII
 * characters, and each of those has one zero byte in UTF-16.
 */
function detectEncoding(bytes: Buffer): Encoding {
  const first = bytes[0];
  const second = bytes[1];
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first && second === 0 && bytes[3] === 0) return 'utf-16le';
  if (first === 0 && second && bytes[2] === 0) return 'utf-16be';
  return 'utf-8';
}

function decodeUtf16(bytes: Buffer, encoding: Encoding): Decoded | Undecodable {
  const whole = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  const text = (encoding === 'utf-16be' ? whole.swap16() : whole).toString('utf16le');
  const broken = text.search(LONE_SURROGATE);
  if (broken < 0 && whole.length === bytes.length) return { text, encoding };
  return { refused: 'damaged UTF-16', readable: broken < 0 ? text : text.slice(0, broken) };
}

function validPrefix(bytes: Buffer, lossy: string): string {
  const again = Buffer.from(lossy, 'utf8');
  let same = 0;
  while (same < bytes.length && bytes[same] === again[same]) same++;
  return bytes.toString('utf8', 0, same).replace(/\ufffd$/, '');
}

/**
 * Decodes a file's bytes, or returns the problem with them. `size` is the file's full size, since
 * `bytes` may be cut off for a file over the limit.
 */
export function contentsOfBytes(bytes: Buffer, size = bytes.length): Contents {
  const decoded = size > LIMITS.fileBytes ? undefined : decode(bytes);
  if (decoded && 'text' in decoded) return decoded;
  // The file's ASCII characters are kept, because they are readable in most encodings and enough to
  // recognize front matter or a manifest.
  const ascii = bytes.toString('latin1').replace(/[^\t-~]/g, '');
  return { problem: decoded ? undecodable(decoded) : tooLarge(size), ascii };
}
