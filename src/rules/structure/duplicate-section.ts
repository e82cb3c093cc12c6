import { isSectionName } from '../../lesson/grammar.js';
import { headingRange } from '../../lesson/markdown/block-text.js';
import { citing, type Rule } from '../rule.js';
import { afterFrontMatter } from '../support/example.js';

export const duplicateSection: Rule = {
  name: 'duplicate-section',
  severity: 'error',
  required: true,
  reason: 'The JSON has one key for each section, so one of the two would be lost.',
  example: afterFrontMatter(
    '# Queues\n\n---\n\n## Content\n\nFirst in.\n\n---\n\n## Content\n\nFirst out.',
    '# Queues\n\n---\n\n## Content\n\nFirst in.\n\nFirst out.',
  ),
  check({ source, outline }, context) {
    const firstLines = new Map<string, number>();
    for (const { name, heading } of outline.sections) {
      const first = firstLines.get(name);
      if (first === undefined) firstLines.set(name, heading.line);
      if (first === undefined || !isSectionName(name)) continue;
      const mayBeRevision =
        name === 'Practice' && !outline.sections.some((other) => other.name === 'Revision');
      context.report({
        at: headingRange(source, heading),
        message: citing(
          first,
          (onLine) =>
            `A ${name} section already opens ${onLine}. ${mayBeRevision ? 'Call this one "Revision", or delete it' : 'Join the two, or delete one'}.`,
        ),
      });
    }
  },
};
