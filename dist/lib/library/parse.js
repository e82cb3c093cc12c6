import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { LIMITS } from '../lesson/limits.js';
import { remarkEnki } from '../lesson/tree/plugin.js';
import { RULES } from '../rules/all.js';
import { blockLength } from '../rules/file/block-length.js';
import { nestingDepth } from '../rules/file/nesting-depth.js';
import { readAndCheck } from './compile.js';
import { withinTime } from './deadline.js';
/**
 * Rule levels that turn off every rule except the two that enforce limits. Otherwise an error from
 * another rule, such as for a NUL character, could end the check before those two rules run.
 */
const ONLY_LIMITS = new Map(RULES.filter((rule) => rule !== blockLength && rule !== nestingDepth).map(({ name }) => [
    name,
    'off',
]));
/**
 * Parses a text into a tree, even if the text has mistakes. Throws a `RangeError` if the text
 * exceeds a size or time limit.
 */
export function parse(text, options) {
    const deadline = performance.now() + LIMITS.parseSeconds * 1000;
    const [limit] = readAndCheck(text, options, { levels: ONLY_LIMITS }).problems;
    if (limit)
        throw new RangeError(`Line ${limit.line}: ${limit.message}`);
    const processor = unified().use(remarkParse).use(remarkEnki, { type: options?.type });
    const tree = withinTime(Math.max(1, Math.round(deadline - performance.now())), () => processor.runSync(processor.parse(text)));
    if (tree)
        return tree;
    throw new RangeError(`This text takes more than ${LIMITS.parseSeconds} seconds to parse, which is the limit. Split it, or use compile.`);
}
