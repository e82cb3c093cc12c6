import type { Level } from '../rules/check.js';
import type { Known } from '../rules/support/known.js';
import { FileSource } from './file-source.js';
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
/** The config at a path of some files, or the default one where they have none. `file` is its name in messages. */
export declare function configAmong(files: FileSource, path: string, file: string): Config;
/** The config that a file held at another time, unless it had a mistake. */
export declare function configFromText(file: string, text: string): Config | undefined;
