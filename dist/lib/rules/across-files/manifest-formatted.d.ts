import { type Source } from '../../lesson/source.js';
import type { Rule } from '../rule.js';
/** After a comment, joined lines are sound YAML, and the names in them are lost. */
export declare const hasJoinedSections: (source: Source) => boolean;
export declare const manifestFormatted: Rule;
