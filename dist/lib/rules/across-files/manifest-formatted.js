/**
 * Markdown formatters take a manifest for Markdown, because its name is README.md. This rule
 * recognises and undoes the damage that Prettier does to the YAML.
 */
import { startsWithYamlKey } from '../../lesson/front-matter.js';
import { isBlank, replaceLine } from '../../lesson/source.js';
import { readYaml } from '../../lesson/yaml/read.js';
import { within } from '../support/example.js';
/**
 * Matches a section that the formatter has joined into one line, such as `'0': - queues - stacks`.
 * A comment may follow the key.
 */
const JOINED_SECTION = /^(['"]?\d+['"]?:) (?:(#.*?) )?- (\S.*)$/;
const OPENS_FOLDED_TEXT = /^\w+: [>|][-+]?$/;
/**
 * A formatter puts a blank line between a key and its list, and removes the list's indentation.
 * This pattern matches the result.
 */
const RESPACED_LIST = /:\n\n- /;
function joinedSections(source) {
    if (!source.text.includes('sections:\n'))
        return [];
    const damage = [];
    let inSections = false;
    source.lines.forEach((text, line) => {
        const [, key, comment, items] = (inSections && JOINED_SECTION.exec(text)) || [];
        if (key === undefined) {
            if (startsWithYamlKey(text))
                inSections = text.trimEnd() === 'sections:';
            return;
        }
        const list = items.split(' - ').map((item) => `    - ${item}`);
        damage.push({
            what: 'joined these lines',
            undo: replaceLine(line, `  ${key}`, ...(comment ? [`    ${comment}`] : []), ...list),
        });
    });
    return damage;
}
/**
 * Whether a formatter has joined the lines of a course section into one line. If the section began with a
 * YAML comment, the joined line is still valid YAML, but the section's workout names have become part of
 * that comment.
 */
export const hasJoinedSections = (source) => joinedSections(source).length > 0;
function movedLines(source) {
    const damage = [];
    /**
     * What the current line comes under: a name in a list, or text that was opened with `>` or `|`.
     */
    let under;
    source.lines.forEach((text, line) => {
        const found = (what, fixed) => void damage.push({ what, undo: replaceLine(line, fixed) });
        if (line === 0 && text === '***') {
            found('turned --- into ***', '---');
        }
        else if (text === '- > -') {
            found('split the >- on this line', '- >-');
            under = 'name';
        }
        else if (text.startsWith('- ')) {
            under = startsWithYamlKey(text.slice(2)) ? undefined : 'name';
        }
        else if (isBlank(text) || startsWithYamlKey(text)) {
            under = OPENS_FOLDED_TEXT.test(text) ? 'folded text' : undefined;
        }
        else if (under === 'folded text') {
            if (!text.startsWith(' '))
                found("taken this line's indentation away", `  ${text}`);
        }
        else if (under && text.startsWith('  ') && startsWithYamlKey(text.slice(2))) {
            found('moved this key into the list above it', text.slice(2));
        }
    });
    return damage;
}
export const manifestFormatted = {
    name: 'manifest-formatted',
    summary: 'a manifest that a formatter has broken',
    severity: 'error',
    required: true,
    fatal: true,
    kinds: ['manifest'],
    fixes: {
        unsafe: 'Puts back the lines that the formatter moved, if the YAML can then be read. The formatter may have removed other indentation too, so restoring the file from git is safer.',
    },
    reason: 'A manifest is YAML in a file named `.md`, and a Markdown formatter such as Prettier moves its lines. Keep it off manifests with the line `README.md` in `.prettierignore`.',
    example: within('README.md', 'yaml', (text) => `${text}\n`, {
        'queues/README.md': 'name: Queues\n',
        'stacks/README.md': 'name: Stacks\n',
    })("name: Data structures\nsections:\n'0': - queues - stacks", "name: Data structures\nsections:\n  '0':\n    - queues\n    - stacks"),
    check({ source, yaml }, context) {
        const joined = joinedSections(source);
        const isFormatted = joined.length > 0 || (yaml?.fault && RESPACED_LIST.test(source.text));
        if (!isFormatted)
            return;
        const damage = [...joined, ...movedLines(source)].sort((a, b) => a.undo.line - b.undo.line);
        const [first] = damage;
        if (!first)
            return;
        const edits = damage.map(({ undo }) => undo);
        const undone = source.edited(edits);
        context.report({
            at: source.lineRange(first.undo.line),
            message: `A Markdown formatter such as Prettier has ${first.what}, but a manifest is YAML. Restore the file, and keep the formatter off manifests: add the line README.md to .prettierignore.`,
            unsafeFix: readYaml(undone).fault ? undefined : edits,
        });
    },
};
