import type { Document } from '../../lesson/document.js';
import { GAP } from '../../lesson/grammar.js';
import type { Question } from '../../lesson/question.js';
import { isBlank, replaceLine } from '../../lesson/source.js';
import { QUESTION_KINDS, type Rule } from '../rule.js';
import { inPractice } from '../support/example.js';
import { nameLookAlike, ODD_DASHES, ODD_SPACES } from '../support/look-alikes.js';
import { BULLET_LINE } from '../support/markdown.js';
import { quote } from '../../text/words.js';

const NEAR_BULLET = new RegExp(`^( ?)([-*+\\u2022${ODD_DASHES}])([ ${ODD_SPACES}]*)(\\S.*)$`);

/** The lines among the closing answers that were meant as bullets and are not. */
function faultyBullets(document: Document, { leaves, blocks }: Question): number[] {
  const { source } = document;
  const faulty: number[] = [];
  for (let index = leaves.length - 1; index >= 0; index--) {
    const leaf = leaves[index]!;
    const isText = leaf.type === 'paragraph';
    for (let line = leaf.endLine; line >= leaf.line; line--) {
      const text = source.line(line);
      if (text.includes(GAP)) return faulty;
      if (BULLET_LINE.test(text) || isBlank(text) || text.startsWith('  ')) continue;
      const [, , bullet, , rest = ''] = (isText && NEAR_BULLET.exec(text)) || [];
      const isEmphasis = bullet === '*' && rest.includes('*');
      if (!bullet || isEmphasis || line === blocks[0]!.line) return faulty;
      faulty.unshift(line);
    }
  }
  return faulty;
}

export const answerBullet: Rule = {
  name: 'answer-bullet',
  severity: 'error',
  fixes: { safe: 'Where the meaning is certain.' },
  kinds: QUESTION_KINDS,
  reason:
    'A bullet is a plain `-` and a space. Anything else is text, so the answer joins the one above it or the question.',
  example: inPractice(
    'The ??? item leaves first.\n\n-oldest\n-newest',
    'The ??? item leaves first.\n\n- oldest\n- newest',
  ),
  check(document, context) {
    const { source } = document;
    for (const question of document.questions) {
      const lines = faultyBullets(document, question);
      if (lines.length === 0) continue;
      const sound = question.answers.map(({ line }) => source.line(line));
      const mended = lines.map((line) => {
        const [, indent, bullet = '', , rest] = NEAR_BULLET.exec(source.line(line))!;
        return `${indent}${'-*+'.includes(bullet) ? bullet : (sound[0]?.trim()[0] ?? '-')} ${rest}`;
      });
      const edits = lines.map((line, index) => replaceLine(line, mended[index]!));
      // Among answers such as "- -1" or "- --all", a line "-2" may have lost its whole bullet.
      const isAmbiguous =
        sound.some((text) => /^\s*\S\s+-/.test(text)) || mended.some((text) => /^ ?- -/.test(text));
      const lookAlike = nameLookAlike(source.line(lines[0]!).trimStart().slice(0, 2));
      context.report({
        at: source.lineRange(lines[0]!),
        message: `${lookAlike ? `This bullet holds ${lookAlike}` : 'A bullet needs a space after it'}. Type ${quote(mended[0]!.trim())}${lines.length > 1 ? ', and likewise below' : ''}.`,
        ...(isAmbiguous ? { repair: edits } : { fix: edits }),
      });
    }
  },
};
