/**
 * Returns the bytes of an output file. Node's `Buffer` is much faster, and `TextEncoder` is the
 * fallback for browsers.
 */
export function serialize(json) {
    const text = `${JSON.stringify(json, null, 2)}\n`;
    return globalThis.Buffer?.from(text) ?? new TextEncoder().encode(text);
}
export const deserialize = (bytes) => JSON.parse(new TextDecoder().decode(bytes));
