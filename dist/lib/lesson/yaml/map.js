export const isMap = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
/**
 * Returns a list unchanged, wraps a single value in a list, and turns `null` or `undefined` into an
 * empty list.
 */
export const asList = (value) => Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];
