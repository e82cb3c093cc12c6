import { nextFence, startsWithYamlKey } from '../../lesson/front-matter.js';
import { insertLines, replaceLine } from '../../lesson/source.js';
import { quote } from '../../text/words.js';
import { fixWith } from '../rule.js';
import { inOpening } from '../support/example.js';
import { isDashLine, lookAlikeNote } from '../support/look-alikes.js';
const HEADLINE = /^(?:---\s*)?#(?!#|\s*compile-json:)/;
const FIRST_SECTION = /^## (?:Content|Exercise)\s*$/;
/**
 * Returns the line where the Markdown starts, if the front matter is not closed above that line. The YAML
 * parser gives no error when a `# Headline` ends up in the front matter, because it reads the line as a
 * comment.
 */
function swallowedBody(source, open) {
    const close = nextFence(source, open);
    const closed = close < source.lines.length;
    const inside = source.lines.slice(open + 1, close);
    const section = inside.findIndex((line) => FIRST_SECTION.test(line));
    if (closed && section < 0 && !source.line(source.nextFilled(close)).startsWith('##'))
        return undefined;
    const above = section < 0 ? inside : inside.slice(0, section);
    const headline = above.findLastIndex((line) => HEADLINE.test(line));
    const isComment = startsWithYamlKey(source.line(source.nextFilled(open + 1 + headline)));
    if (headline >= 0 && !isComment)
        return open + 1 + headline;
    if (section >= 0)
        return open + 1 + section;
    return closed ? undefined : close;
}
export const frontMatterUnclosed = {
    name: 'front-matter-unclosed',
    summary: 'front matter with no closing ---',
    severity: 'error',
    required: true,
    reshapes: true,
    fixes: {
        safe: 'Replaces a closing line of the wrong dashes with `---`.',
        unsafe: 'Adds the closing `---` above the headline, or drops what shares its line.',
    },
    reason: 'Without its closing `---`, the front matter takes in the headline and runs to the first section.',
    example: inOpening('---\nauthor: enki\n--\n\n# Queues', '---\nauthor: enki\n---\n\n# Queues'),
    check({ source }, context) {
        const open = source.nextFilled(-1);
        const body = swallowedBody(source, open);
        if (body === undefined)
            return;
        const last = source.previousFilled(body);
        const text = source.line(last);
        if (last > open && (isDashLine(text) || /^\.\.\.\s*$|^\S?---\S?\s*$/.test(text))) {
            const edits = [replaceLine(last, '---')];
            context.report({
                at: source.lineRange(last),
                message: `The front matter never closes: it must end with exactly ---, not ${quote(text)}.${lookAlikeNote(text)} Type three plain hyphens.`,
                ...fixWith(edits, isDashLine(text) && !/^\s|^-(?:\s|$)/.test(text)),
            });
            return;
        }
        const rest = source.line(body).replace(/^---\s*/, '');
        const hasNoDividers = nextFence(source, open) === source.lines.length;
        const dividers = source.lines.flatMap((heading, line) => hasNoDividers && line > body && FIRST_SECTION.test(heading)
            ? [insertLines(line, '', '---')]
            : []);
        context.report({
            at: source.lineRange(open),
            message: `The front matter that opens here never closes. Add a line with only --- after its last key${dividers.length > 0 ? ', and another above the first section' : ''}.`,
            unsafeFix: [
                rest === source.line(body) ? insertLines(last + 1, '---') : replaceLine(body, '---', rest),
                ...dividers,
            ],
        });
    },
};
