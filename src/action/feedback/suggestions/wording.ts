/**
 * Writes a correction in Markdown, either as a review comment with a suggestion or as a diff for the
 * summary.
 */
import { unifiedDiff } from '../../../report/diff.js';
import { inertWords } from '../../../report/markdown-text.js';
import { printable } from '../../../report/printable.js';
import { ruleUrl } from '../../../report/reported.js';
import { isError } from '../../../rules/problem.js';
import { fenced } from '../../../text/fence.js';
import { count } from '../../../text/words.js';
import type { Correction } from './corrections.js';
import type { Proposal } from './proposals.js';

const MOST_PROBLEMS = 10;

type Reasoned = Pick<Correction, 'first' | 'problems' | 'isGuess'>;

function reasons({ problems }: Reasoned): string[] {
  const lines = problems.map(
    (problem) =>
      `**${isError(problem) ? 'Error' : 'Warning'}:** ${inertWords(problem.message)} ([${problem.rule}](${ruleUrl(problem.rule)}))`,
  );
  const distinct = [...new Set(lines)];
  const left = distinct.length - MOST_PROBLEMS;
  return left > 0
    ? [...distinct.slice(0, MOST_PROBLEMS), `And ${count(left, 'more problem')}.`]
    : distinct;
}

export const commentText = (correction: Correction): string =>
  [
    ...reasons(correction),
    ...(correction.isGuess
      ? ['**This fix is a guess.** Check that it is what you meant before you accept it.']
      : []),
    fenced('suggestion', correction.insert),
  ].join('\n\n');

export const reviewText = (suggestions: number): string =>
  `compile-json suggests ${count(suggestions, 'change')}. Accept one with "Commit suggestion", or several under "Files changed" with "Add suggestion to batch". The job summary lists every problem.`;

export function diffText({ file, source }: Proposal, corrections: Correction[]): string {
  const edits = corrections.map(({ first, removed, insert }) => ({
    line: first - 1,
    remove: removed.length,
    insert,
  }));
  return changeText(file, source.text, source.edited(edits), corrections);
}

/** Writes Markdown that lists the problems which the corrections fix, followed by the file's diff. */
export function changeText(
  file: string,
  before: string,
  after: string,
  corrections: Reasoned[],
): string {
  const diff = unifiedDiff(printable(file), before, after).split('\n').slice(0, -1);
  const items = corrections.map((correction) => {
    const guess = correction.isGuess ? ' **This fix is a guess.**' : '';
    return `- Line ${correction.first}: ${reasons(correction).join(' ')}${guess}\n`;
  });
  return `#### ${inertWords(file)}\n\n${items.join('')}\n${fenced('diff', diff.map(printable))}\n\n`;
}
