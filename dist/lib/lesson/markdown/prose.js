import { rangeOf } from './block.js';
/**
 * This character replaces each character that is not prose, so that searches skip it and offsets
 * stay the same.
 */
export const MASK = '\ufffc';
/**
 * Returns the text of a paragraph, heading or table, with its code, HTML, images, link targets and
 * backslash escapes replaced by `MASK`. The length stays the same, so the position of a match in
 * the result also applies to the original text.
 */
export function proseOf(source, markdown, leaf) {
    const { start, end } = rangeOf(source, leaf);
    const text = source.text.slice(start, end);
    if (!/[`<[\\]/.test(text))
        return text;
    return withMasks(text, markdown.spans(leaf), start);
}
/**
 * Replaces each span in `text` with `MASK` characters. `offset` is where `text` starts in the
 * source that the spans point into.
 */
export function withSpansMasked(text, spans, offset = 0) {
    let masked = '';
    for (const { start, end } of spans)
        masked += text.slice(masked.length, start - offset) + MASK.repeat(end - start);
    return masked + text.slice(masked.length);
}
/** Masks the spans in `text` as `withSpansMasked` does, and masks backslash escapes too. */
export const withMasks = (text, spans, offset = 0) => withSpansMasked(text, spans, offset).replace(/\\[!-/:-@[-`{-~]/g, MASK + MASK);
