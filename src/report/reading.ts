/**
 * Describes the results of the second reader (a person or model who answers the questions blind). The
 * text always says how many questions went unanswered, so that nobody assumes the reader agreed with the
 * answer keys of those questions.
 */

import type { Reading } from '../questions/reading.js';
import { count } from '../text/words.js';

export const unansweredCount = ({ unanswered }: Reading): number =>
  [...unanswered.values()].reduce((sum, number) => sum + number, 0);

/**
 * Returns one sentence on how many questions were answered, how many were not, and why. `inert` escapes
 * each cause for the output format, because a cause may contain untrusted text from the model's server.
 */
export function readingSentence(
  reading: Reading,
  inert: (text: string) => string = (text) => text,
): string {
  const { answered, unanswered } = reading;
  const missed = unansweredCount(reading);
  if (answered + missed === 0) return 'The second reader had no question to answer.';
  const causes = [...unanswered].map(([cause, number]) =>
    unanswered.size > 1 ? `${inert(cause)} (${number})` : inert(cause),
  );
  const why = causes.length > 0 ? `: ${causes.join('; ')}` : '';
  return `The second reader answered ${count(answered, 'question')}, and left ${missed} unanswered${why}.`;
}

/**
 * Returns further notes, one sentence each, on the results of the second reader (a person or model who
 * answers the questions blind).
 */
export const readingNotes = ({ unsure, skipped, leftOut }: Reading): string[] => [
  ...(unsure > 0
    ? [
        `In ${count(unsure, 'question')} the reader disagreed with the answer key, but was not sure, so there is no warning.`,
      ]
    : []),
  ...(skipped > 0
    ? [
        `Skipped ${count(skipped, 'answer')} in the answers file whose question has changed since, or is outside this run.`,
      ]
    : []),
  ...(leftOut ? [leftOut] : []),
];

export const readingJson = (reading: Reading): object => ({
  answered: reading.answered,
  unanswered: unansweredCount(reading),
  causes: Object.fromEntries(reading.unanswered),
  unsure: reading.unsure,
  skipped: reading.skipped,
});
