import type { Level } from '../rules/check.js';
import type { Known } from '../rules/support/known.js';
import type { Contents } from './file-source.js';
import { type Matcher } from './patterns.js';
export declare const CONFIG_NAME = "compile-json.yml";
export interface Config {
    /** Where the config was read from, or was looked for. */
    file: string;
    text: string;
    known: Known;
    ignores: Matcher;
    levelsFor(path: string): ReadonlyMap<string, Level> | undefined;
}
/** Throws a `ConfigError` that holds every mistake in the text. */
export declare const readConfig: (file: string, text: string) => Config;
/**
 * Reads a config from a file's contents, and throws a `ConfigError` if the file is unreadable or
 * has mistakes. `file` is the name to use in messages.
 */
export declare function configFrom(file: string, contents: Contents): Config;
/**
 * Reads another version of the config, such as an earlier commit's. Returns `undefined` if that
 * version has a mistake.
 */
export declare function configFromText(file: string, text: string): Config | undefined;
