/**
 * Returns the bytes of an output file. Node's `Buffer` is much faster, and `TextEncoder` is the
 * fallback for browsers.
 */
export declare function serialize(json: object): Uint8Array;
export declare const deserialize: <T>(bytes: Uint8Array) => T;
