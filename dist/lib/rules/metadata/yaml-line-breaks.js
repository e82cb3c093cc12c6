import { replaceLine, Source } from '../../lesson/source.js';
import { YAML_KINDS } from '../rule.js';
import { inFrontMatter } from '../support/example.js';
import { asCodeBlock, linesOfValue } from './code-block.js';
import { fieldsOf, isCodeKey } from './fields.js';
import { styleOf } from './yaml-values.js';
/** Matches a line that looks like code: a statement, the start or end of a block, or a comment. */
const CODE_LINE = /[;{}]$|\w\([^()]*\):?$|^[\w.]+ [-+]?= |^(?:\/\/|import |return )/;
/**
 * Matches the two characters `\n` in code. The pattern also matches whole strings and regular
 * expressions, so that the caller can skip them and leave any `\n` inside them alone.
 */
const STRING_OR_BREAK = /"(?:[^"\\]|\\.){0,500}"|(?<!\w)'(?:[^'\\]|\\.){0,500}'|\/[^/ ]{1,80}\/| ?\\n ?(?! )| ?\\n/g;
/** These keys hold prose, so it does no harm if YAML joins their lines into one. */
const PROSE_KEYS = ['name', 'description', 'author', 'tags'];
const filledLines = (text) => text.split('\n').filter((line) => line.trim() !== '');
function findingOf(source, place, value, isCode) {
    const { key, range } = place;
    const typed = source.text.slice(range.start, range.end);
    const style = styleOf(source, place);
    // A double-quoted value with `\n` in it spells out its line breaks, so it loses nothing when YAML
    // joins its lines. Programs write YAML in that way.
    if (place.typed !== value || (style === '"' && typed.includes('\\n')))
        return undefined;
    const at = key ?? range;
    const [line, last] = [source.lineAt(at.start), source.lineAt(range.end)];
    const asBlock = (lines) => (key ? asCodeBlock(source, line, last, lines) : []);
    const lines = filledLines(typed);
    if (lines.length > filledLines(value).length) {
        if (!isCode && !lines.every((text) => CODE_LINE.test(text.trim())))
            return undefined;
        const message = `${style === 'block' ? 'After >,' : 'Here'} YAML joins the lines of this code into one. Put the code below a |, which keeps them.`;
        if (style !== 'block')
            return {
                at,
                message,
                unsafeFix: asBlock(linesOfValue(style === "'" ? typed.replaceAll("''", "'") : typed)),
            };
        const header = source.previousFilled(source.lineAt(range.start));
        return {
            at,
            message,
            unsafeFix: [replaceLine(header, source.line(header).replace(/(?<=\s)>/, '|'))],
        };
    }
    if (!isCode || value.includes('\n'))
        return undefined;
    const broken = value.replace(STRING_OR_BREAK, (found) => (found.trim() === '\\n' ? '\n' : found));
    if (broken === value)
        return undefined;
    return {
        at,
        message: 'Outside double quotes, \\n is two characters and not a line break. Put the code below a |, with real line breaks.',
        unsafeFix: asBlock(broken.trimEnd().split('\n')),
    };
}
export const yamlLineBreaks = {
    name: 'yaml-line-breaks',
    summary: 'lines of a value that YAML joins',
    severity: 'warning',
    kinds: YAML_KINDS,
    fixes: { unsafe: 'Puts the code in a `|` block. Its indentation is a guess.' },
    reason: 'YAML joins the lines under `>`, in quotes and in bare text, and only `|` keeps them. This is reported for starter code, under a key such as `sampleCode`, and wherever every line looks like code.',
    example: inFrontMatter('setupCode:\n  startingPoint: >\n    jobs = []\n    print(jobs)', 'setupCode:\n  startingPoint: |\n    jobs = []\n    print(jobs)'),
    check(document, context) {
        for (const { path, value } of fieldsOf(document)) {
            if (typeof value !== 'string' || PROSE_KEYS.includes(path[0]))
                continue;
            // `isPlain` means that our own fast parser for simple YAML could read the text. In such YAML, a
            // value with line breaks must come from a `|` block, which is the correct way to write code.
            if (document.yaml.isPlain && value.trimEnd().includes('\n'))
                continue;
            const isCode = isCodeKey(path.at(-1));
            // Under a key that is not known to hold code, a value can count as code only if it has one of
            // these signs.
            if (!isCode && !/[;{}(=]/.test(value))
                continue;
            const finding = findingOf(document.source, document.yaml.at(...path), value, isCode);
            if (finding)
                context.report(finding);
        }
    },
};
