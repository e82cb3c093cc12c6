/** A second reading in words. A question that got no answer is always counted, so that it never passes for agreed. */

import type { Reading } from '../questions/reading.js';
import { count } from '../text/words.js';

export const unansweredCount = ({ unanswered }: Reading): number =>
  [...unanswered.values()].reduce((sum, number) => sum + number, 0);

/** Both counts and the causes. `inert` makes a cause safe for its format, as it may quote the endpoint. */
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

/** What else there is to know of a reading, a sentence each. */
export const readingNotes = ({ unsure, skipped, leftOut }: Reading): string[] => [
  ...(unsure > 0
    ? [
        `In ${count(unsure, 'question')} the reader picked something else than the answer key, but was not sure, so there is no warning.`,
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
