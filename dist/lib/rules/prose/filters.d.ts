/**
 * The filters that a rule on prose can use as its `skips`. Each one saves time by finding the
 * passages worth checking in a single search of the file.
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
