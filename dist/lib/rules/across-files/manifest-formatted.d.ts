import { type Source } from '../../lesson/source.js';
import type { Rule } from '../rule.js';
/**
 * Whether a formatter has joined the lines of a course section into one line. If the section began with a
 * YAML comment, the joined line is still valid YAML, but the section's workout names have become part of
 * that comment.
 */
export declare const hasJoinedSections: (source: Source) => boolean;
export declare const manifestFormatted: Rule;
