/** The ticks, signs and words with which an author shows the correct answer, though only order counts. */
import type { Choice } from '../../lesson/choice.js';
import type { Source } from '../../lesson/source.js';
import type { Finding } from '../rule.js';
/** What is wrong with the marks on the answers. */
export declare function markFinding(source: Source, choice: Choice): Finding | undefined;
