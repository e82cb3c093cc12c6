import type { TypeOptions } from './options.js';
import { type RuleOptions } from './rule-options.js';
export interface FixOptions extends TypeOptions, RuleOptions {
    /** Whether to apply the fixes that are a best guess too. */
    unsafe?: boolean;
}
export interface FixResult {
    /** With the line ends that it came with. */
    text: string;
    /** The problems that were mended, on their lines in the given text. */
    fixed: {
        line: number;
        rule: string;
        message: string;
        safe: boolean;
    }[];
}
/** What `check --fix` makes of one text. */
export declare function fix(text: string, options?: FixOptions): FixResult;
