import { isHeading } from '../../lesson/grammar.js';
import { headingText } from '../../lesson/markdown/block-text.js';
import { replaceLine } from '../../lesson/source.js';
import { within } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
export const glossaryHeading = {
    name: 'glossary-heading',
    summary: 'a glossary entry with a wrong start',
    severity: 'error',
    required: true,
    fixes: { unsafe: 'Gives a heading of another level its one `#`.' },
    kinds: ['glossary'],
    reason: 'A glossary entry has no front matter, and starts with the `#` heading that names its term.',
    example: within('glossary/general/queue.md', 'md', (text) => `${text}\n`)('## Queue\n\nA list that is read from its oldest end.', '# Queue\n\nA list that is read from its oldest end.'),
    check({ source, blocks: [first] }, context) {
        if (first && isHeading(first, 1) && headingText(source, first) !== '')
            return;
        const term = first && /^ {0,3}#+[ \t]*([^#\s].*)/.exec(source.line(first.line))?.[1];
        const advice = first?.type === 'thematicBreak'
            ? 'It has no front matter: delete this.'
            : 'Start it with a line such as "# Term".';
        context.report({
            at: first ? firstLine(source, first) : source.lineRange(0),
            message: `A glossary entry starts with its # heading. ${advice}`,
            unsafeFix: first && term ? [replaceLine(first.line, `# ${term}`)] : undefined,
        });
    },
};
