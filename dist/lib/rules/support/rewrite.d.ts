import type { Edit, Range, Source } from '../../lesson/source.js';
/** The edits that put `text` in place of a range. There are none for an overlong line. */
export declare function rewrite(source: Source, { start, end }: Range, text: string): Edit[];
