import { error, info, notice } from '@actions/core';
import { printable } from '../../report/printable.js';

/** One line in the log. Whatever it holds, the runner takes it for text. */
export const log = (text: string): void => info(printable(text));

/** What the user must know besides the problems. Each goes to the log and to the summary. */
export class Messages {
  readonly notes: string[] = [];
  readonly failures: string[] = [];
  private readonly refusals = new Set<string>();

  /** Something went as planned. */
  done(text: string): void {
    this.notes.push(text);
    log(text);
  }

  /** Something was skipped, or done another way. Notices have ten places of their own. */
  notice(text: string): void {
    if (this.notes.includes(text)) return;
    this.notes.push(text);
    notice(printable(text), { title: 'compile-json' });
  }

  /** The comment and the suggestions need the same permission, so one cause gets one notice. */
  notPosted(what: 'comment' | 'suggestions', reason: string): void {
    const text =
      what === 'comment'
        ? `No comment was posted: ${reason}. The job summary has all that it would say.`
        : `No suggestions were posted: ${reason}. The job summary shows the fixes.`;
    if (this.refusals.has(reason)) this.done(text);
    else this.notice(text);
    this.refusals.add(reason);
  }

  /** The step fails. */
  fail(text: string): void {
    this.failures.push(text);
    error(printable(text), { title: 'compile-json' });
  }
}
