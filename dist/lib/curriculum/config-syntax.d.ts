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
/**
 * Parses the config's text. If there are mistakes, throws one `ConfigError` that lists them all.
 */
export declare function parseConfig(file: string, text: string): ConfigData;
