import { footnoteLabel } from '../../lesson/footnotes.js';
import { isSectionName, readingOf } from '../../lesson/grammar.js';
import { insertLines, isBlank } from '../../lesson/source.js';
import { citing, type Rule } from '../rule.js';
import { dividerAt } from '../structure/unopened.js';
import { inContent } from '../support/example.js';
import { firstLine } from '../support/markdown.js';

export const footnotesHeadingMissing: Rule = {
  name: 'footnotes-heading-missing',
  severity: 'error',
  fixes: { safe: 'Where the meaning is certain.' },
  reason:
    'A footnote counts only in the Footnotes section. Anywhere else it is plain text in the section above.',
  example: inContent(
    'A queue[1].\n\n---\n\n[1: FIFO]\nFirst in, first out.',
    'A queue[1].\n\n---\n\n## Footnotes\n\n[1: FIFO]\nFirst in, first out.',
  ),
  check({ source, outline: { sections } }, context) {
    if (!/^ {0,3}\[\d+:/m.test(source.text)) return;
    const footnotes = sections.find(({ name }) => name === 'Footnotes');
    for (const { name, blocks } of sections) {
      if (name === 'Footnotes' || !isSectionName(name)) continue;
      const index = blocks.findIndex((block, at) => {
        const text = source.line(block.line);
        const label = block.type === 'paragraph' && footnoteLabel(text);
        // A slice such as [1:3], or a link, may start a paragraph too.
        if (!label || !/\p{L}/u.test(label.name) || text[label.end] === '(') return false;
        if (blocks[at - 1]?.type === 'thematicBreak') return true;
        return readingOf(name) !== 'game' && source.text.includes(`[${label.number}]`);
      });
      const block = blocks[index];
      if (!block) continue;
      const at = firstLine(source, block);
      if (footnotes) {
        const message = citing(
          footnotes.heading.line,
          (onLine) =>
            `This footnote stands outside the Footnotes section, which opens ${onLine}. Move it there.`,
        );
        context.report({ at, message, severity: 'warning' });
        continue;
      }
      const hasRule = blocks[index - 1]?.type === 'thematicBreak';
      const lead = hasRule
        ? isBlank(source.line(block.line - 1))
          ? []
          : ['']
        : [...dividerAt(source, block.line), ''];
      const edits = [insertLines(block.line, ...lead, '## Footnotes', '')];
      return context.report({
        at,
        message: `"## Footnotes" is missing above this line. Add it${hasRule ? '' : ', with --- above it'}.`,
        // With no rule, more of the section may follow the footnote.
        ...(hasRule ? { fix: edits } : { repair: edits }),
      });
    }
  },
};
