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
    /**
     * Ignores every rule's `onlyIf` and `skips`. Tests use this to prove that those filters change no
     * result.
     */
    unfiltered?: boolean;
    /**
     * Makes `context.erred` always false, so that no rule skips its check because of an earlier error. The
     * result then includes the warnings that would appear once that error is fixed.
     */
    withoutWaiting?: boolean;
}
/**
 * A rule that has a `check` function. The fields that the checker reads for every document are copied
 * from the rule, for speed.
 */
export interface Step {
    rule: Rule;
    onlyIf: Rule['onlyIf'];
    optIn: boolean;
    fatal: boolean;
}
export interface Checked {
    problems: Diagnostic[];
    /** Whether the check stopped early, so that the file may have more problems. */
    isCutShort: boolean;
    /** Whether a rule has thrown. */
    hasFailed: boolean;
    /** How often the text was parsed: once at the start, and again after each round of repairs. */
    reads: number;
}
export interface CheckJob {
    document: Document;
    options: CheckOptions;
}
/** Runs a list of rules on some documents. The fixes in the result have not been tried yet. */
export type Runner = (jobs: CheckJob[]) => Checked[];
/**
 * Runs the rules on one document and collects their problems. Fixes are stored as the rules made
 * them; `fixes/trial.ts` tries them afterwards.
 */
export declare class Checker implements Context {
    private readonly options;
    readonly known: Known;
    readonly place: Place | undefined;
    hasComments: boolean;
    private readonly draft;
    private readonly problems;
    /** For each rule that has thrown an exception, the problem that reports the exception. */
    private readonly failures;
    private readonly errorLines;
    /**
     * The fatal rules (those whose error ends the check of the file) that have run so far. They run again
     * each time that the text is repaired.
     */
    private readonly fatalRules;
    private rule;
    private readonly guesses;
    private document;
    private turnedOff;
    private hasSettings;
    private repairs;
    /** The edits in `repairs` that are guesses, which means that they do not come from a safe fix. */
    private guessedRepairs;
    private rounds;
    private linesReadAgain;
    private stopped;
    constructor(document: Document, options: CheckOptions);
    passes({ rule, onlyIf }: Step): boolean;
    take({ rule, optIn, fatal }: Step): void;
    passages(document?: Document): Passage[];
    result(): Checked;
    asWritten(line: number, end: number): string[];
    report(finding: Finding): void;
    erred(rules?: Rule[], first?: number, last?: number): boolean;
    private wording;
    private isOn;
    /**
     * Applies the rule's repairs and runs the rule again on the result, until the rule asks for no
     * more repairs.
     */
    private settle;
    private apply;
    private fail;
    private read;
    private readRepaired;
}
