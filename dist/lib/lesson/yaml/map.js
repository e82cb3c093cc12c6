export const isMap = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
/** A list as it is, one value as a list of it, and none as an empty list. */
export const asList = (value) => Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];
