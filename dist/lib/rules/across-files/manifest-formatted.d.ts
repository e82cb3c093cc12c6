import { type Source } from '../../lesson/source.js';
import type { Rule } from '../rule.js';
/**
 * Whether a formatter has joined a section's lines. If a comment stood first, the joined line is
 * still valid YAML, but all its names have become part of the comment.
 */
export declare const hasJoinedSections: (source: Source) => boolean;
export declare const manifestFormatted: Rule;
