/**
 * Calls `read(from)`, for a value that the caller then caches. The indirect call is for speed: if
 * `read` were called directly, the JavaScript engine would inline and optimise it again in every
 * rule that asks for the value, and a build would take a fifth longer.
 */
export const onFirstUse = (read, from) => read(from);
