/** The YAML 1.2 core schema, in which dates stay strings, plus support for `<<` merge keys. */
export declare const SCHEMA: import("js-yaml").Schema;
