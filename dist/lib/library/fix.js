import { check } from '../rules/check.js';
import { applyFixes } from '../rules/apply-fixes.js';
import { readAndCheck } from './compile.js';
import { checkOptionsOf } from './rule-options.js';
/** Fixes one text in the same way as `check --fix`. */
export function fix(text, options) {
    const checkOptions = checkOptionsOf(options);
    const { document } = readAndCheck(text, options, checkOptions);
    if (!document)
        return { text, fixed: [] };
    const result = applyFixes(text, document, {
        check: (each) => check(each, checkOptions),
        unsafe: options?.unsafe === true,
    });
    return {
        text: result.text,
        fixed: result.fixed.map(({ line, rule, message, fix }) => ({
            line,
            rule,
            message,
            safe: fix.safe,
        })),
    };
}
