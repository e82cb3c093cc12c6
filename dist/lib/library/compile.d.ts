import type { Format } from '../compile/json.js';
import { Document } from '../lesson/document.js';
import { type CheckOptions } from '../rules/check.js';
import { type Problem } from '../rules/problem.js';
import { type ContentType, type FormatOptions, type Json, type TypeOptions } from './options.js';
import { type RuleOptions } from './rule-options.js';
export interface CompileOptions<T extends ContentType = ContentType, F extends Format = Format> extends TypeOptions<T>, FormatOptions<F>, RuleOptions {
}
export interface CompileResult<J> {
    /** The compiled JSON. It is missing if any problem is an error. */
    json?: J;
    problems: Problem[];
}
export declare function readAndCheck(text: string, options: TypeOptions | undefined, checkOptions: CheckOptions): {
    document?: Document;
    problems: Problem[];
};
/**
 * Checks and compiles one text. Mistakes in the text are returned as problems, and never thrown.
 */
export declare function compile<T extends ContentType = 'insight', F extends Format = 'standard'>(text: string, options?: CompileOptions<T, F>): CompileResult<Json<T, F>>;
