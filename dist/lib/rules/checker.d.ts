import { Document } from '../lesson/document.js';
import type { Place } from './place.js';
import { type Diagnostic } from './problem.js';
import { Passage } from './prose/passages.js';
import type { Context, Finding, Rule } from './rule.js';
import type { Level } from './settings.js';
import { type Known } from './support/known.js';
export interface CheckOptions {
    levels?: ReadonlyMap<string, Level>;
    known?: Known;
    place?: Place;
    /** Passes over each rule's `onlyIf` and `skips`, for the tests that they change no result. */
    unfiltered?: boolean;
}
/** A rule that has a check, with what is asked of it for every document. */
export interface Step {
    rule: Rule;
    check: NonNullable<Rule['check']>;
    onlyIf: Rule['onlyIf'];
    optIn: boolean;
    fatal: boolean;
}
export interface Checked {
    problems: Diagnostic[];
    /** Whether the check stopped early, so that the file may have more problems. */
    isCutShort: boolean;
    /** How often the text was read: once, and again after each round of repairs. */
    reads: number;
}
export interface Job {
    document: Document;
    options: CheckOptions;
}
/** Takes documents through some rules, and tries no fix. */
export type Runner = (jobs: Job[]) => Checked[];
/** Takes one document through the rules. Its fixes are as the rules made them, and not yet tried. */
export declare class Checker implements Context {
    private readonly options;
    readonly known: Known;
    readonly place: Place | undefined;
    hasComments: boolean;
    private readonly draft;
    private readonly problems;
    private readonly errorLines;
    /** The rules so far after whose error nothing more is read. */
    private readonly limits;
    private rule;
    private readonly guesses;
    private document;
    private turnedOff;
    private hasSettings;
    private repairs;
    /** Those of the waiting repairs that are no safe fix. */
    private guessedRepairs;
    private rounds;
    private linesReadAgain;
    private stopped;
    constructor(document: Document, options: CheckOptions);
    passes(onlyIf: NonNullable<Rule['onlyIf']>): boolean;
    take({ rule, check, optIn, fatal }: Step): void;
    passages(document?: Document): Passage[];
    result(): Checked;
    asWritten(line: number, end: number): string[];
    report(finding: Finding): void;
    erred(rules?: Rule[], first?: number, last?: number): boolean;
    private wording;
    private isOn;
    /** Reads the repaired text, and runs the rule again, until it has no more repairs. */
    private settle;
    private apply;
    private read;
    private readRepaired;
}
