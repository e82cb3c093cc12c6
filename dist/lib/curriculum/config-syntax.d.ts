import { type Level } from '../rules/check.js';
import { type Known } from '../rules/support/known.js';
export interface ConfigData {
    rules: Map<string, Level>;
    overrides: {
        files: string[];
        rules: Map<string, Level>;
    }[];
    ignore: string[];
    known: Known;
}
export declare const CONFIG_RULE = "config";
/** Throws a `ConfigError` that holds every mistake. */
export declare function parseConfig(file: string, text: string): ConfigData;
