import { startsWithYamlKey } from '../../lesson/front-matter.js';
import { deleteLines } from '../../lesson/source.js';
import { YAML_KINDS } from '../rule.js';
import { inFrontMatter } from '../support/example.js';
import { lookAlikeNote } from '../support/look-alikes.js';
import { findCause, valueEnd } from './yaml-causes.js';
import { isRepeatedKey } from './yaml-duplicate-key.js';
import { indentOf, otherIndents, readsWith } from './yaml-edits.js';
export const yamlSyntax = {
    name: 'yaml-syntax',
    summary: 'invalid YAML',
    severity: 'error',
    required: true,
    kinds: YAML_KINDS,
    fixes: {
        unsafe: 'Fixes the indentation, the quotes, or a missing colon or space, if the YAML is then valid.',
    },
    reason: 'Front matter and manifests are YAML, and none of it can be read until all of it is valid.',
    example: inFrontMatter("links:\n  - '[A queue's life](https://example.org){article}'", "links:\n  - '[A queue''s life](https://example.org){article}'"),
    check({ source, yaml }, context) {
        const fault = yaml?.fault;
        if (!fault || fault.kind === 'too-deep' || fault.kind === 'too-large' || isRepeatedKey(fault))
            return;
        const { open, close } = yaml.fences;
        const gaveUp = Math.min(source.lineAt(yaml.start + fault.offset), source.previousFilled(close));
        const cause = findCause(source, open + 1, gaveUp, close);
        const line = cause?.line ?? gaveUp;
        const text = source.line(line);
        // If the cause is known, its fix is tested only up to the end of the faulty value, since a
        // later line may have another mistake.
        const partEnd = (edits) => valueEnd(source, Math.max(line, ...edits.map((edit) => edit.line + edit.remove - 1)), indentOf(text), close);
        const guesses = cause ? [cause.edits ?? []] : otherIndents(source, line, open + 1);
        const unsafeFix = guesses.find((edits) => readsWith(source, open + 1, cause ? partEnd(edits) : close, edits));
        // If there is no fix, the repair deletes the faulty part in memory, so that the rest can still be
        // checked. If the cause is known, that part is the enclosing list item or top-level key. Otherwise it
        // is always the whole top-level key.
        const startsPart = (at) => startsWithYamlKey(source.line(at)) || (cause !== undefined && /^\s*- /.test(source.line(at)));
        let first = line;
        while (first > open + 1 && !startsPart(first))
            first--;
        const end = valueEnd(source, line, indentOf(source.line(first)), close);
        let last = end - 1;
        while (startsWithYamlKey(source.line(first)) &&
            last + 1 < close &&
            source.line(last + 1).startsWith('- ')) {
            last = valueEnd(source, last + 1, 0, close) - 1;
        }
        context.report({
            at: {
                start: source.offset(line, cause?.column ?? indentOf(text)),
                end: source.lineEnd(line),
            },
            message: cause?.message ??
                `The YAML cannot be read here: ${fault.reason.slice(0, 200)}.${lookAlikeNote(text)} Check this line's indentation, and put text with punctuation in 'single quotes'.`,
            unsafeFix,
            repair: unsafeFix ?? [deleteLines(first, last)],
        });
    },
};
