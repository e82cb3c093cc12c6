import { startsWithYamlKey } from '../../lesson/front-matter.js';
import { deleteLines, replaceLine } from '../../lesson/source.js';
import { citing, YAML_KINDS } from '../rule.js';
import { inFrontMatter } from '../support/example.js';
import { quote } from '../../text/words.js';
import { valueEnd } from './yaml-causes.js';
import { indentOf } from './yaml-edits.js';
export const isRepeatedKey = (fault) => fault.reason === 'duplicated mapping key';
/**
 * A file with more repeated keys than this gets no fixes for them. Making a fix reads all lines of both
 * of the key's values, which would be too slow for so many keys.
 */
const MOST_FIXED = 50;
/**
 * Returns the lines that hold the value of the key on `line`. They include list items that are not
 * indented, which YAML allows.
 */
function linesUnder(source, line, end) {
    const indent = indentOf(source.line(line));
    let next = valueEnd(source, line, indent, end);
    while (next < end && source.line(next).startsWith(`${' '.repeat(indent)}- `)) {
        next = valueEnd(source, next, indent, end);
    }
    return source.lines.slice(line + 1, source.previousFilled(next) + 1);
}
function keepOne(source, earlier, later, end) {
    if (![earlier, later].every((line) => startsWithYamlKey(source.line(line).trimStart())))
        return undefined;
    if (earlier === later)
        return undefined;
    const [above, below] = [linesUnder(source, earlier, end), linesUnder(source, later, end)];
    const dropLater = deleteLines(later, later + below.length);
    if (below.length === 0 && /:\s*$/.test(source.line(later)))
        return [dropLater];
    const [dashAbove, dashBelow] = [above, below].map((lines) => lines.find((text) => text.trim())?.search(/(?<=^ *)- /) ?? -1);
    if (dashAbove < 0 || dashBelow < 0)
        return [deleteLines(earlier, earlier + above.length)];
    const moved = below.map((text) => text && ' '.repeat(dashAbove) + text.slice(dashBelow));
    const isSame = moved.join('\n') === above.join('\n');
    return isSame
        ? [dropLater]
        : [replaceLine(earlier + above.length, above.at(-1), ...moved), dropLater];
}
export const yamlDuplicateKey = {
    name: 'yaml-duplicate-key',
    summary: 'a key that is given twice',
    severity: 'error',
    required: true,
    kinds: YAML_KINDS,
    fixes: { unsafe: 'Joins the two values if both are lists, and otherwise keeps the later one.' },
    reason: 'JSON holds one value for a key, so one of the two would be lost.',
    example: inFrontMatter('category: tip\ncategory: feature', 'category: feature'),
    check({ source, yaml }, context) {
        if (!yaml?.fault || yaml.fault.kind !== 'syntax')
            return;
        const start = yaml.start + yaml.fault.offset;
        // `repeated` is empty in two cases, and we then report the parser's own message. Either the keys are
        // equal only once parsed, like 1 and 0x1, or repairing a repeated key has uncovered another syntax
        // error.
        const repeated = isRepeatedKey(yaml.fault) ? yaml.layout.repeated : [];
        if (repeated.length === 0) {
            const message = `The YAML cannot be read here: ${yaml.fault.reason.slice(0, 200)}. Delete or fix this line.`;
            context.report({ at: source.lineRange(source.lineAt(start)), message });
        }
        for (const { name, range, first } of repeated) {
            const line = source.lineAt(range.start);
            const renamed = `${source.text.slice(source.offset(line), range.end)}-again-${range.end}`;
            const unsafeFix = repeated.length > MOST_FIXED
                ? undefined
                : keepOne(source, source.lineAt(first.start), line, yaml.fences.close);
            const apart = name
                ? [replaceLine(line, renamed + source.text.slice(range.end, source.lineEnd(line)))]
                : [];
            context.report({
                at: range,
                message: citing(source.lineAt(first.start), (onLine) => `The key ${quote(name)} is already set ${onLine}. Keep one of the two.`),
                unsafeFix,
                // The fixes for several repeated keys may overlap, so in that case the repair only renames
                // each key.
                repair: (repeated.length === 1 && unsafeFix) || apart,
            });
        }
    },
};
