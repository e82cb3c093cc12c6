import { replaceLine } from '../../lesson/source.js';
import { quote } from '../../text/words.js';
import { YAML_KINDS } from '../rule.js';
import { inFrontMatter } from '../support/example.js';
import { lookAlikeNote, ODD_DASHES } from '../support/look-alikes.js';
import { severityUnder } from './misread.js';
import { scalarsUnder, styleOf } from './yaml-values.js';
/**
 * The characters that authors type or paste as a list's dash, for use inside a regular expression's
 * `[…]`.
 */
const BULLETS = `-${ODD_DASHES}\\u2022`;
const ITEM = new RegExp(`^([ \\t]*)[${BULLETS}]\\s*(?=[^\\s-])(.*)$`);
const GLUED_DASH = String.raw `[ \t]*(?:-[^ \n]|(?!-)[${BULLETS}])`;
const DEEPER_DASH = String.raw `( *)- .*\n(?:(?:\1[ \t].*)?\n)*?\1[ \t]+-`;
/**
 * Matches a dash that lacks its space, is a look-alike, or is indented too far. Finding the
 * position of each value is slow, so the rule runs only on YAML that matches.
 */
const MAY_BE_MISREAD = new RegExp(`\\n(?:${GLUED_DASH}|${DEEPER_DASH})`);
export function misreadList(source, place) {
    const { typed, range } = place;
    if (typed === undefined || !Number.isNaN(Number(typed)))
        return undefined;
    if (styleOf(source, place) !== 'plain')
        return undefined;
    const [first, last] = [source.lineAt(range.start), source.lineAt(range.end)];
    const isOnOwnLine = source.lineRange(first).start === range.start;
    if (place.key ? !isOnOwnLine : first === last)
        return undefined;
    const indent = ITEM.exec(source.line(first))?.[1];
    if (indent === undefined)
        return undefined;
    const edits = [];
    for (let line = place.key ? first : first + 1; line <= last; line++) {
        const text = ITEM.exec(source.line(line))?.[2];
        if (text)
            edits.push(replaceLine(line, `${indent}- ${text}`));
    }
    if (edits.length === 0)
        return undefined;
    const message = place.key
        ? `YAML reads this as the one text ${quote(typed)}, not as a list.${lookAlikeNote(typed[0])} Start each item with a plain dash and a space.`
        : `This item is indented further than the one above, so YAML joins them: ${quote(typed)}. Line up the dashes.`;
    return { line: edits[0].line, message, edits };
}
export const yamlList = {
    name: 'yaml-list',
    summary: 'a list that YAML reads as one text',
    severity: 'warning',
    kinds: YAML_KINDS,
    fixes: { unsafe: 'Lines up the dashes, with a space after each. A dash may belong to the text.' },
    reason: 'Without a space after each dash, or with the dashes out of line, YAML reads a list as one text. Under `links`, or where a manifest lists names, this is an error.',
    example: inFrontMatter('tags:\n  -queues\n  -stacks', 'tags:\n  - queues\n  - stacks'),
    onlyIf: ({ yaml }) => MAY_BE_MISREAD.test(yaml?.text ?? ''),
    check({ source, yaml }, context) {
        if (!yaml || yaml.fault)
            return;
        for (const scalar of scalarsUnder(yaml.layout.root)) {
            const mistake = misreadList(source, scalar.place);
            if (!mistake)
                continue;
            context.report({
                at: source.lineRange(mistake.line),
                message: mistake.message,
                unsafeFix: mistake.edits,
                ...severityUnder(scalar.path),
            });
        }
    },
};
