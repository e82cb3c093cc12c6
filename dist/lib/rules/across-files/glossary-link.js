import { glossaryPath } from '../../lesson/links.js';
import { suggester } from '../../text/nearest.js';
import { joinPath, nameOf } from '../../text/paths.js';
import { quote } from '../../text/words.js';
import { LESSON, within } from '../support/example.js';
import { findEntry, glossariesAbove } from './glossary.js';
import { linksIn } from './links-in.js';
const MENTION = /enki\.com\/glossary\//i;
const BARE_URL = /(?<![\w./-])(?:https?:\/\/)?(?:www\.)?enki\.com\/glossary\/[\w/-]+(?:\.[\w-]+)*/gi;
function entriesUnder(folders, folder) {
    const below = [...folders.foldersIn(folder)].flatMap((group) => entriesUnder(folders, joinPath(folder, group)).map((entry) => `${group}/${entry}`));
    return [...folders.markdownIn(folder).keys(), ...below];
}
export const glossaryLink = {
    name: 'glossary-link',
    summary: 'a link to a missing glossary entry',
    severity: 'warning',
    kinds: ['lesson', 'glossary'],
    reason: 'A link to a glossary entry that is not there leads nowhere. Links are checked where a `glossary` folder lies beside the file or a folder above it.',
    example: within('lesson.md', 'md', (text) => `${LESSON}\n${text}\n`, {
        'glossary/general/queue.md': '# Queue\n\nA waiting line.\n',
    })('See [queue](https://enki.com/glossary/general/queues).', 'See [queue](https://enki.com/glossary/general/queue).'),
    check(document, context) {
        const { place } = context;
        if (!place)
            return;
        const { folder, folders } = place;
        const glossaries = glossariesAbove(folders, folder);
        if (glossaries.length === 0)
            return;
        const suggest = suggester();
        let entries;
        for (const { at, url } of linksIn(document, MENTION, BARE_URL)) {
            const path = glossaryPath(url);
            if (!path || findEntry(folders, folder, path))
                continue;
            entries ??= glossaries.flatMap((glossary) => entriesUnder(folders, glossary));
            const near = entries.find((entry) => nameOf(entry) === nameOf(path)) ?? suggest(path, entries);
            context.report({
                at: at(),
                message: `The glossary has no entry ${quote(path)}. ${near ? `The nearest is "${near}". ` : ''}Correct the link, or write the entry.`,
            });
        }
    },
};
