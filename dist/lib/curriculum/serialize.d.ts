/** The bytes of an output file. Node's own buffers are much quicker to make, and a browser has none. */
export declare function serialize(json: object): Uint8Array;
export declare const deserialize: <T>(bytes: Uint8Array) => T;
