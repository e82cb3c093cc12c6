import type { TypeOptions } from './options.js';
import { type RuleOptions } from './rule-options.js';
export interface FixOptions extends TypeOptions, RuleOptions {
    /** Whether to also apply unsafe fixes, which guess what the author meant. */
    unsafe?: boolean;
}
export interface FixResult {
    /** The fixed text, which keeps the line ends of the original. */
    text: string;
    /** The problems that were fixed, with their line numbers in the original text. */
    fixed: {
        line: number;
        rule: string;
        message: string;
        safe: boolean;
    }[];
}
/** Fixes one text in the same way as `check --fix`. */
export declare function fix(text: string, options?: FixOptions): FixResult;
