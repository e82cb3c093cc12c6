/** Signs in an answer that Markdown takes for its own, so that the answer does not show as typed. */
import type { Answer } from '../../lesson/choice.js';
/** What an answer of one line loses, as a sentence. */
export declare function lostSigns({ text, shown }: Answer): string | undefined;
