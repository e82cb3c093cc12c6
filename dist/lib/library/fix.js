import { check } from '../rules/check.js';
import { mend } from '../rules/mend.js';
import { readAndCheck } from './compile.js';
import { checkOptionsOf } from './rule-options.js';
/** What `check --fix` makes of one text. */
export function fix(text, options) {
    const checkOptions = checkOptionsOf(options);
    const { document } = readAndCheck(text, options, checkOptions);
    if (!document)
        return { text, fixed: [] };
    const result = mend(text, document, {
        check: (each) => check(each, checkOptions),
        unsafe: options?.unsafe === true,
    });
    return {
        text: result.text,
        fixed: result.mended.map(({ line, rule, message, fix }) => ({
            line,
            rule,
            message,
            safe: fix.safe,
        })),
    };
}
