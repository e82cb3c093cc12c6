/**
 * Calls `read(from)` to compute a value that the caller then caches. This wrapper exists for speed.
 * Without it, the JavaScript engine would inline `read` into every rule that asks for the value and
 * optimise each copy, and a build would take 20% longer.
 */
export declare const onFirstUse: <From, Part>(read: (from: From) => Part, from: From) => Part;
