type Schema = Record<string, unknown>;
/** The JSON Schema of the config file, for editors. */
export declare function configSchema(): Schema;
export {};
