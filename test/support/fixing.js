import { Document } from '../../src/lesson/document.js';
import { fastReader } from '../../src/lesson/markdown/fast-reader.js';
import { Source } from '../../src/lesson/source.js';
import { check } from '../../src/rules/check.js';
import { applyFixes } from '../../src/rules/apply-fixes.js';

export const documentOf = (text, kind = 'lesson') =>
  new Document(new Source(text), kind, fastReader);

/** The text after `--fix`, with or without `--unsafe-fixes`. */
export const afterFixes = (text, unsafe = false, kind = 'lesson') =>
  applyFixes(text, documentOf(text, kind), { check, unsafe }).text;

const crlf = (text) => text.replaceAll('\n', '\r\n');

/**
 * Each row is a name, the rule, the kind of its fix, a wrong text and the right one. The wrong text
 * has that one problem, and its fix gives the right text, which has none. So it is with CRLF too.
 */
export function testFixes(rows) {
  test.each(rows)('%s: %s, with a fix that is %s', (...row) => {
    const [, rule, kind, wrongText, rightText] = row;
    for (const save of [String, crlf]) {
      const [wrong, right] = [save(wrongText), save(rightText ?? wrongText)];
      const problems = check(documentOf(wrong));
      expect(problems.map((problem) => problem.rule)).toEqual([rule]);
      expect(problems[0].fix?.safe).toBe({ safe: true, unsafe: false, absent: undefined }[kind]);
      expect(afterFixes(wrong)).toBe(kind === 'safe' ? right : wrong);
      expect(afterFixes(wrong, true)).toBe(right);
      if (kind !== 'absent') expect(check(documentOf(right))).toEqual([]);
    }
  });
}

/** A row whose wrong text is the right one with a mistake. */
export const mistake = (name, rule, kind, right, from, to) => [
  name,
  rule,
  kind,
  right.replace(from, to),
  right,
];
