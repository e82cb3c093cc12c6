/** The bytes of an output file. Node's own buffers are much quicker to make, and a browser has none. */
export function serialize(json) {
    const text = `${JSON.stringify(json, null, 2)}\n`;
    return globalThis.Buffer?.from(text) ?? new TextEncoder().encode(text);
}
export const deserialize = (bytes) => JSON.parse(new TextDecoder().decode(bytes));
