import { ALL_KINDS } from '../rule.js';
import { described, LESSON } from '../support/example.js';
import { quote } from '../../text/words.js';
function readmesAmong(siblings) {
    const readmes = [];
    siblings.forEach((files, name) => {
        if (name.toLowerCase() === 'readme')
            readmes.push(...files);
    });
    return readmes;
}
function rivalOf({ path, folder, slug, folders }, isManifest) {
    if (path.startsWith('_index.json/') || (folder === '' && slug === '_index'))
        return 'the index';
    const siblings = folders.markdownIn(folder);
    const names = isManifest ? readmesAmong(siblings) : (siblings.get(slug) ?? []);
    if (names.length > 1)
        return quote(names.find((name) => !path.endsWith(name)));
    const output = `${isManifest ? 'README' : slug}.json`;
    return folders.foldersIn(folder).has(output) ? `the folder ${quote(output)}` : undefined;
}
export const outputClash = {
    name: 'output-clash',
    summary: 'two files with one output path',
    severity: 'error',
    required: true,
    kinds: ALL_KINDS,
    reason: 'If two files would be written to the same output path, one of them would be lost.',
    example: {
        wrong: described('`_index.md` in the root, or `queues.md` beside `queues.MD`.', () => ({
            '_index.md': LESSON,
        })),
        right: described('Each under a name of its own.', () => ({ 'overview.md': LESSON })),
    },
    check({ source, kind }, context) {
        const rival = context.place && rivalOf(context.place, kind === 'manifest');
        if (!rival)
            return;
        context.report({
            at: source.lineRange(0),
            message: `This file and ${rival} would be written to the same path. Rename this file.`,
        });
    },
};
