/** Finds references to footnotes, such as `[1]`. The rules and the preview page share this code. */
import type { Span } from './markdown/block.js';
import type { Range } from './source.js';
export interface FootnoteReference extends Range {
    number: number;
}
/** A quick test that lets a caller skip the slower `referencesIn` for most texts. */
export declare const mayHoldReference: (text: string) => boolean;
/**
 * Finds every `[N]` in a paragraph, heading or table, except in code, HTML and link targets. `text`
 * is the raw Markdown, and `offset` is where it starts in the file. The given `spans` and the
 * results use offsets in the file.
 */
export declare function referencesIn(text: string, offset: number, spans?: Span[]): FootnoteReference[];
