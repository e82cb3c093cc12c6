import { rangeOf } from './block.js';
/** Stands in for a character that is not prose. */
export const MASK = '\ufffc';
/**
 * A leaf's text with its code, HTML, images, link targets and backslash escapes masked.
 * Offsets are unchanged, so a match in it points into the source.
 */
export function proseOf(source, markdown, leaf) {
    const { start, end } = rangeOf(source, leaf);
    const text = source.text.slice(start, end);
    if (!/[`<[\\]/.test(text))
        return text;
    let prose = '';
    for (const span of markdown.spans(leaf)) {
        prose += text.slice(prose.length, span.start - start) + MASK.repeat(span.end - span.start);
    }
    prose += text.slice(prose.length);
    return prose.replace(/\\[!-/:-@[-`{-~]/g, MASK + MASK);
}
