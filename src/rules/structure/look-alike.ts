import type { Document } from '../../lesson/document.js';
import { replaceLine } from '../../lesson/source.js';
import { MARKDOWN_KINDS, type Finding, type Rule } from '../rule.js';
import { inPractice } from '../support/example.js';
import { nameLookAlike, ODD_SPACES } from '../support/look-alikes.js';
import { sectionLike } from '../support/markdown.js';

const ANY = new RegExp(`[${ODD_SPACES}\\uff03\\uff1f]`);
const SPACES = new RegExp(`[ \\t${ODD_SPACES}]+`, 'g');
const HEADING = new RegExp(`^([ ${ODD_SPACES}]{0,3}([#\\uff03]{1,6})[ \\t${ODD_SPACES}]+)(.*)$`);
const WIDE_GAP = /\uff1f{3}/g;

function inHeading(document: Document, line: number): Omit<Finding, 'at'> | undefined {
  const text = document.source.line(line);
  const [, lead, marks = '', rest = ''] = HEADING.exec(text) ?? [];
  if (!lead) return undefined;
  const plain = rest
    .replace(/[\u200b\u2060\ufeff]/g, '')
    .replace(SPACES, ' ')
    .trim();
  const namesSection = marks.length === 2 && sectionLike(plain) !== undefined;
  const lookAlike = nameLookAlike(namesSection ? text : lead);
  const section = document.sectionAt(line);
  if (!lookAlike || (document.readingAt(line) === 'game' && !namesSection)) return undefined;
  const mended = `${'#'.repeat(marks.length)} ${namesSection ? plain : rest}`;
  return {
    message: `This heading holds ${lookAlike}, which only looks like the plain character. Type it again.`,
    severity: namesSection || section === undefined || section === 'Quiz' ? 'error' : 'warning',
    fix: mended === text ? undefined : [replaceLine(line, mended)],
  };
}

export const lookAlike: Rule = {
  name: 'look-alike',
  severity: 'error',
  fixes: { safe: 'Types the plain character.' },
  kinds: MARKDOWN_KINDS,
  reason:
    'Pasted text brings characters that look like a space, `#` or `?` and are not: a non-breaking space (U+00A0) after `##`, or the full-width marks (U+FF1F) below. In a heading or a gap they change the meaning unseen. In an ordinary subheading this is a warning.',
  example: inPractice(
    'The \uff1f\uff1f\uff1f item leaves first.\n\n- oldest\n- newest',
    'The ??? item leaves first.\n\n- oldest\n- newest',
  ),
  onlyIf: ({ source }) => ANY.test(source.text),
  check(document, context) {
    const { source } = document;

    for (let line = document.bodyLine; line < source.lines.length; line++) {
      const text = source.line(line);
      if (!ANY.test(text)) continue;
      const finding = !document.isCode(line) && inHeading(document, line);
      if (finding) context.report({ at: source.lineRange(line), ...finding });
      const gap = text.search(WIDE_GAP);
      if (finding || gap < 0 || document.readingAt(line) !== 'question') continue;
      context.report({
        at: { start: source.offset(line, gap), end: source.offset(line, gap + 3) },
        message:
          'This gap is made of full-width question marks (U+FF1F). Type ??? with plain ones.',
        fix: [replaceLine(line, text.replace(WIDE_GAP, '???'))],
      });
    }
  },
};
