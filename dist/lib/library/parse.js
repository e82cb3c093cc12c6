import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { remarkEnki } from '../lesson/tree/plugin.js';
import { blockLength } from '../rules/file/block-length.js';
import { fileSize } from '../rules/file/file-size.js';
import { nestingDepth } from '../rules/file/nesting-depth.js';
import { readAndCheck } from './compile.js';
const LIMIT_RULES = [fileSize, blockLength, nestingDepth].map(({ name }) => name);
/** The tree of a text as it is written, mistakes and all. Only text past a limit throws. */
export function parse(text, options) {
    const limit = readAndCheck(text, options).problems.find(({ rule }) => LIMIT_RULES.includes(rule));
    if (limit)
        throw new RangeError(`Line ${limit.line}: ${limit.message}`);
    const processor = unified().use(remarkParse).use(remarkEnki, { type: options?.type });
    return processor.runSync(processor.parse(text));
}
