/** Small files share a buffer of this size, which spares measuring each and asking for its memory. */
const SHARED_BYTES = 1024 * 1024;
/** In UTF-8. */
const MOST_BYTES_PER_UNIT = 3;
const LINE_FEED = 10;

let shared = Buffer.alloc(0);
let used = 0;

/** The bytes of an output file. */
export function serialize(json: object): Buffer {
  const text = JSON.stringify(json, null, 2);
  const most = text.length * MOST_BYTES_PER_UNIT + 1;
  if (most > SHARED_BYTES / 8) return Buffer.from(`${text}\n`);
  if (used + most > shared.length) {
    shared = Buffer.alloc(SHARED_BYTES);
    used = 0;
  }
  const start = used;
  used += shared.write(text, start);
  shared[used++] = LINE_FEED;
  return shared.subarray(start, used);
}
