import { GAP } from '../../lesson/grammar.js';
import { QUESTION_KINDS, type Rule } from '../rule.js';
import { inPractice } from '../support/example.js';
import { count } from '../../text/words.js';

export const gapExtraMarks: Rule = {
  name: 'gap-extra-marks',
  severity: 'warning',
  kinds: QUESTION_KINDS,
  reason: 'Every three question marks are a gap, and learners see the ones left over.',
  example: inPractice(
    'The ???? item leaves first.\n\n- oldest\n- newest',
    'The ??? item leaves first.\n\n- oldest\n- newest',
  ),
  check({ questions }, context) {
    for (const { marks } of questions) {
      for (const { offset, length } of marks) {
        const extra = length % GAP.length;
        if (length < GAP.length || extra === 0) continue;
        context.report({
          at: { start: offset, end: offset + length },
          message: `These ${length} marks are ${count(Math.floor(length / GAP.length), 'gap')} and ${count(extra, 'question mark')}. Type ??? for a gap, and put a space before a question mark that is meant.`,
        });
      }
    }
  },
};
