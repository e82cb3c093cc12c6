/**
 * The filters that a prose rule can set as its `skips` property. Each filter saves time: it searches
 * the file once, and returns only the passages (paragraphs, headings and tables) that are worth
 * checking.
 */
import { Document } from '../../lesson/document.js';
import { Passage } from './passages.js';
/** A filter returns the passages that the rule must check. */
export type ProseFilter = (document: Document) => Passage[];
/**
 * Makes a filter that skips every passage in which `pattern` has no match. The pattern needs the
 * `g` flag.
 */
export declare const proseWithout: (pattern: RegExp) => ProseFilter;
/**
 * Skips the passages whose only markup is simple and correctly paired: code, emphasis, footnote
 * references, and links to a plain address that is not a picture. Use this filter for a rule on
 * broken markup, and never for a rule on the wording.
 */
export declare const wellFormedProse: ProseFilter;
