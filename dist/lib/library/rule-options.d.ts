import type { CheckOptions } from '../rules/check.js';
import { type KnownList, type Level } from '../rules/settings.js';
/** `rules` and `known` have the same shape as in the config file. */
export interface RuleOptions {
    /** Maps a rule's name to `error`, `warning` or `off`. */
    rules?: Readonly<Record<string, Level>>;
    /** Extra names to accept as known, such as custom lesson types. */
    known?: {
        readonly [List in KnownList]?: readonly string[];
    };
}
export declare function entriesOf(value: unknown, option: string): [string, unknown][];
/**
 * Converts the library's options. An unknown rule or list name throws a `TypeError`, because
 * ignoring it would silently check less than the caller asked for.
 */
export declare const checkOptionsOf: (options: RuleOptions | undefined) => CheckOptions;
