/** Signs in an answer that Markdown takes for its own, so that the answer does not show as typed. */

import type { Answer } from '../../lesson/choice.js';
import { markRuns, type MarkRun } from '../../lesson/markdown/emphasis.js';
import { scanSpans } from '../../lesson/markdown/inline.js';
import { withMasks, withSpansMasked } from '../../lesson/markdown/prose.js';
import { quote } from '../../text/words.js';
import { formulasIn } from '../prose/latex-formula.js';

/** Markdown gives these characters no meaning, so a backslash before one was not typed as an escape. */
const NEEDLESS_ESCAPE = /(?<!\\|^\d+)\\[.(){}"'/^?=,:;@%]/;
/** With a `\d` or a `\n` in it, an answer is a pattern or a string, and all its backslashes are its own. */
const HAS_OWN_BACKSLASH = /(?<!\\)\\[a-zA-Z]/;
const ESCAPE = /\\[!-/:-@[-`{-~]/;
const SET_OFF = /[\s"'“”‘’()[\].,:;!?\ufffc-]/;

function losesBackslash(prose: string): boolean {
  return NEEDLESS_ESCAPE.test(prose) || (HAS_OWN_BACKSLASH.test(prose) && ESCAPE.test(prose));
}

/** As in `2*3*4` or `*.*`. Bold type on part of a word is meant. */
function losesStars(prose: string): boolean {
  const paired = markRuns(prose).filter(
    ({ marks, spare }) => marks[0] === '*' && spare < marks.length,
  );
  if (paired.length > 0 && !/[\p{L}\d\ufffc]/u.test(prose)) return true;
  const isInside = ({ start, marks }: MarkRun): boolean => {
    const sides = [prose[start - 1] ?? ' ', prose[start + marks.length] ?? ' '];
    return (
      sides.every((side) => !SET_OFF.test(side)) &&
      (marks.length === 1 || sides.every((side) => /\d/.test(side)))
    );
  };
  return paired.filter(isInside).length > 1;
}

/** What an answer of one line loses, as a sentence. */
export function lostSigns({ text, shown }: Answer): string | undefined {
  if (text === shown || text.includes('\n')) return undefined;
  const spans = scanSpans(text, new Set());
  const prose = withSpansMasked(text, spans);
  // A formula has a warning of its own.
  if (formulasIn(prose).length > 0) return undefined;
  if (losesBackslash(prose)) return `Markdown drops a backslash, so this shows as ${quote(shown)}.`;
  if (losesStars(withMasks(text, spans)))
    return `Markdown takes the stars for emphasis, so this shows as ${quote(shown)}.`;
  return undefined;
}
