import { isSectionName, SECTION_NAMES } from '../../lesson/grammar.js';
import { headingRange } from '../../lesson/markdown/block-text.js';
import type { Rule } from '../rule.js';
import { afterContent } from '../support/example.js';
import { lookAlikeNote } from '../support/look-alikes.js';
import { sectionLike } from '../support/markdown.js';
import { anyOf, quote } from '../../text/words.js';

export const unknownSection: Rule = {
  name: 'unknown-section',
  severity: 'error',
  required: true,
  fixes: { safe: 'Where the meaning is certain.' },
  reason: 'The JSON has a key for each of seven sections, and no place for any other.',
  example: afterContent(
    '---\n\n## Excercise\n\nBuild a queue.',
    '---\n\n## Exercise\n\nBuild a queue.',
  ),
  check({ source, outline }, context) {
    let taken: Set<string> | undefined;
    for (const { name, heading } of outline.sections) {
      if (isSectionName(name)) continue;
      taken ??= new Set(outline.sections.map((section) => section.name));
      const meant = sectionLike(name);
      const advice = meant
        ? `Did you mean "${meant}"?`
        : `Use ${anyOf(SECTION_NAMES)}. For a subheading, type ### or delete the --- above.`;
      const edit = {
        line: heading.line,
        remove: heading.endLine - heading.line + 1,
        insert: [`## ${meant}`],
      };
      context.report({
        at: headingRange(source, heading),
        message: `Unknown section ${quote(name)}.${lookAlikeNote(name)} ${advice}`,
        fix: meant && !taken.has(meant) ? [edit] : undefined,
      });
      if (meant) taken.add(meant);
    }
  },
};
