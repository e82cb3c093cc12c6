/** No fix is offered until it has been applied in memory, and the file has been read again. */
import { Source, type Edit } from '../../lesson/source.js';
import type { Checked, Job, Runner } from '../checker.js';
import { type Diagnostic } from '../problem.js';
/** The problems whose fixes share no line with that of an earlier one. All must have a fix. */
export declare function compatible<P extends Diagnostic>(problems: P[]): P[];
export declare const editsOfAll: (problems: Diagnostic[]) => Edit[];
/**
 * Whether the fixes of `fixed` have ended those problems, and made no other. Problems are told apart
 * by rule and line, and all the lines that the fixes edit count as one, since text may move there.
 */
export declare function isImproved(source: Source, before: Pick<Checked, 'problems' | 'isCutShort'>, fixed: Diagnostic[], after: Diagnostic[]): boolean;
/**
 * Checks documents, and holds each fix back until it has been tried. Few files have a fix, so
 * their trials wait for one another and run as a batch, which is faster.
 */
export declare class Trials {
    private readonly run;
    private waiting;
    private waitingText;
    constructor(run: Runner);
    /** The problems of each. They have their fixes once `finish` has run. */
    check(jobs: Job[]): Diagnostic[][];
    finish(): void;
    private holdBack;
    /** Offers the fixes that hold, as unsafe where they may lose something. Tells whether any did. */
    private attempt;
}
