import { error, info, notice } from '@actions/core';
import { printable } from '../../report/printable.js';

/** Writes one line to the log, escaped so that the runner cannot take any of it for a workflow command. */
export const log = (text: string): void => info(printable(text));

/**
 * Collects the messages about the run itself, as opposed to problems in lessons. Each goes to the log and to
 * the job summary.
 */
export class Messages {
  readonly notes: string[] = [];
  readonly failures: string[] = [];
  private readonly refusals = new Set<string>();

  /** Records something that went as planned. */
  done(text: string): void {
    this.notes.push(text);
    log(text);
  }

  /**
   * Records that something was skipped or done another way. GitHub limits notices separately, so they do not
   * crowd out errors or warnings.
   */
  notice(text: string): void {
    if (this.notes.includes(text)) return;
    this.notes.push(text);
    notice(printable(text), { title: 'compile-json' });
  }

  /**
   * Reports that the comment or the suggestions could not be posted. Both need the same permission, so a
   * reason that comes up twice gets only one notice annotation.
   */
  notPosted(what: 'comment' | 'suggestions', reason: string): void {
    const text =
      what === 'comment'
        ? `No comment was posted: ${reason}. The job summary has the full report.`
        : `No suggestions were posted: ${reason}. The job summary shows the fixes.`;
    if (this.refusals.has(reason)) this.done(text);
    else this.notice(text);
    this.refusals.add(reason);
  }

  /** Records a failure, which makes the step fail. */
  fail(text: string): void {
    this.failures.push(text);
    error(printable(text), { title: 'compile-json' });
  }
}
