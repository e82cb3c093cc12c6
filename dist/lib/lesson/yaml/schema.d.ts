/** YAML 1.2, which leaves dates as typed, with `<<` merges. */
export declare const SCHEMA: import("js-yaml").Schema;
