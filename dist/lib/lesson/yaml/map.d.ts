export type YamlMap = Record<string, unknown>;
export declare const isMap: (value: unknown) => value is YamlMap;
/**
 * Returns a list unchanged, wraps a single value in a list, and turns `null` or `undefined` into an
 * empty list.
 */
export declare const asList: (value: unknown) => unknown[];
