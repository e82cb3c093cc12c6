import { compile } from '../../src/index.js';
import { editText } from '../../src/rules/apply-fixes.js';
import { editsOf } from '../../src/rules/problem.js';

export const safe = (fixed) => ({ fixed, safe: true });
export const unsafe = (fixed) => ({ fixed, safe: false });

const withoutMark = (text) => text.replace('→', '');

/**
 * Tests a table of one rule's mistakes, in each place that `places` makes of a fragment, with LF and
 * CRLF. A row is a fragment, part of its message, and its fix if it has one. A fragment of several
 * lines has → at the start of the line that must get the problem.
 */
export function testMistakes(rule, places, rows, severity = 'warning') {
  test.each(rows)(`${rule}: %j`, (...row) => {
    const [fragment, words, fix] = row;
    for (const place of places) {
      for (const end of ['\n', '\r\n']) {
        const marked = place(fragment.includes('→') ? fragment : `→${fragment}`);
        const line = marked.slice(0, marked.indexOf('→')).split('\n').length;
        const text = withoutMark(marked).replaceAll('\n', end);
        const { problems } = compile(text);
        expect(problems).toMatchObject([
          { rule, line, severity, message: expect.stringContaining(words) },
        ]);
        const [{ fix: offered }] = problems;
        const fixed = offered && editText(text, editsOf(offered));
        expect({ safe: offered?.safe, fixed }).toEqual({
          safe: fix?.safe,
          fixed: fix && place(fix.fixed).replaceAll('\n', end),
        });
        if (fixed) expect(compile(fixed).problems).toEqual([]);
      }
    }
  });
}

export function testValid(places, fragments) {
  test.each(fragments)('%j is valid', (fragment) => {
    for (const place of places) expect(compile(place(fragment)).problems).toEqual([]);
  });
}
