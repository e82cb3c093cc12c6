import type { Edit, Range, Source } from '../../lesson/source.js';
/**
 * Returns the edits that replace a range with `text`, or no edits if the resulting lines would be
 * too long.
 */
export declare function rewrite(source: Source, { start, end }: Range, text: string): Edit[];
