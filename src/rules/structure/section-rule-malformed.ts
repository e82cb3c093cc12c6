import { replaceLine } from '../../lesson/source.js';
import type { Rule } from '../rule.js';
import { afterContent } from '../support/example.js';
import { lookAlikeNote } from '../support/look-alikes.js';
import { findUnopened, ruleAt } from './unopened.js';

export const sectionRuleMalformed: Rule = {
  name: 'section-rule-malformed',
  severity: 'error',
  fixes: { safe: 'Where the meaning is certain.' },
  reason:
    'Only three plain dashes on a line of their own make a rule. Without one, the section is swallowed by the one above.',
  example: afterContent(
    '--\n\n## Exercise\n\nBuild a queue.',
    '---\n\n## Exercise\n\nBuild a queue.',
  ),
  check(document, context) {
    const { source } = document;
    for (const { rule, above, line, name } of findUnopened(document)) {
      const text = source.line(above);
      const at = source.lineRange(above);
      if (rule === 'malformed') {
        context.report({
          at,
          message: `The rule above ${name} needs three plain dashes at the start of the line.${lookAlikeNote(text)} Type ---.`,
          fix: [replaceLine(above, ...ruleAt(source, above))],
        });
      } else if (rule === 'joined') {
        const message = `The --- above ${name} must stand on a line of its own, with a blank line above it.`;
        if (above === line) {
          const heading = text.slice(text.indexOf('#'));
          context.report({
            at,
            message,
            fix: [replaceLine(above, ...ruleAt(source, above), heading)],
          });
        } else {
          context.report({
            at,
            message,
            repair: [replaceLine(above, text.trimEnd().slice(0, -3), '', '---')],
          });
        }
      }
    }
  },
};
