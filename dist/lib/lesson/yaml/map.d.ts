export type YamlMap = Record<string, unknown>;
export declare const isMap: (value: unknown) => value is YamlMap;
