import type { CheckOptions } from '../rules/check.js';
import { type KnownList, type Level } from '../rules/settings.js';
/** Both have the shape that they have in the config. */
export interface RuleOptions {
    /** A level for each rule that is named. */
    rules?: Readonly<Record<string, Level>>;
    /** Names to add to the lists of known ones. */
    known?: {
        readonly [List in KnownList]?: readonly string[];
    };
}
export declare function entriesOf(value: unknown, option: string): [string, unknown][];
/** Throws a `TypeError` for a wrong name, since to pass over it would check less than was asked. */
export declare const checkOptionsOf: (options: RuleOptions | undefined) => CheckOptions;
