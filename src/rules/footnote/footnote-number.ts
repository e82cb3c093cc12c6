import { citing, type Rule } from '../rule.js';
import { inContent } from '../support/example.js';

const lesson = (second: number): string =>
  `In[1] and out[2].\n\n---\n\n## Footnotes\n\n[1: Enqueue]\nTo add.\n\n[${second}: Dequeue]\nTo take.`;

export const footnoteNumber: Rule = {
  name: 'footnote-number',
  severity: 'error',
  reason:
    'A reference finds its footnote by number, so a second one with that number is never shown.',
  example: inContent(lesson(1), lesson(2)),
  check({ source, footnotes }, context) {
    const lines = new Map<number, number>();
    for (const { number, line, start } of footnotes) {
      const at = {
        start: source.offset(line, start + 1),
        end: source.offset(line, start + 1 + number.length),
      };
      const first = lines.get(Number(number));
      if (number.length > 9) {
        context.report({
          at,
          message: 'This number is too long for a footnote. Count them from 1.',
        });
      } else if (first === undefined) {
        lines.set(Number(number), line);
      } else {
        const message = citing(
          first,
          (onLine) =>
            `The number ${number} is taken by the footnote ${onLine}. Give this one its own, here and where the text refers to it.`,
        );
        context.report({ at, message });
      }
    }
  },
};
