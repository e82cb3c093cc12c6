/** Rewrites code in YAML as a `|` block, which keeps every line as it is. */
import { Source, type Edit } from '../../lesson/source.js';
/** Puts `lines` under the key on `line`, in place of all up to line `last`. */
export declare function asCodeBlock(source: Source, line: number, last: number, lines: string[]): Edit[];
/** The lines of a value that goes on below its key, less the indentation that those below share. */
export declare function linesOfValue(typed: string): string[];
