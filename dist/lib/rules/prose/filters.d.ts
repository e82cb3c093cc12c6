/** What a rule on prose may name as its `skips`. Each finds the other passages in one search. */
import { Document } from '../../lesson/document.js';
import { Passage } from './passages.js';
/** Gives the passages that are not skipped. */
export type ProseFilter = (document: Document) => Passage[];
/** Skips the passages in which a global pattern has no match. */
export declare const proseWithout: (pattern: RegExp) => ProseFilter;
/**
 * Skips the passages whose only markup is simple and paired: code, emphasis, a footnote's number,
 * and a link to a plain address that is no picture's. It suits a rule on broken markup, and none on what the text says.
 */
export declare const wellFormedProse: ProseFilter;
