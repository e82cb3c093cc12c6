export type YamlMap = Record<string, unknown>;
export declare const isMap: (value: unknown) => value is YamlMap;
/** A list as it is, one value as a list of it, and none as an empty list. */
export declare const asList: (value: unknown) => unknown[];
