import { compileDocument } from '../compile/from-source.js';
import { contentsOf } from '../curriculum/memory.js';
import { Document } from '../lesson/document.js';
import { fastReader } from '../lesson/markdown/fast-reader.js';
import { Source } from '../lesson/source.js';
import { check } from '../rules/check.js';
import { isError, plainProblem } from '../rules/problem.js';
import { formatOf, kindOf, } from './options.js';
import { checkOptionsOf } from './rule-options.js';
export function readAndCheck(text, options, checkOptions) {
    const kind = kindOf(options?.type ?? 'insight');
    if (typeof text !== 'string')
        throw new TypeError('The text must be a string. Decode a Buffer first.');
    const contents = contentsOf(text);
    if ('problem' in contents)
        return { problems: [contents.problem] };
    const document = new Document(new Source(text), kind, fastReader);
    return { document, problems: check(document, checkOptions).map(plainProblem) };
}
/**
 * Checks and compiles one text. Mistakes in the text are returned as problems, and never thrown.
 */
export function compile(text, options) {
    const format = formatOf(options);
    const { document, problems } = readAndCheck(text, options, checkOptionsOf(options));
    if (!document || problems.some(isError))
        return { problems };
    return { json: compileDocument(document, format), problems };
}
