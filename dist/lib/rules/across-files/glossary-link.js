import { glossaryPath } from '../../lesson/links.js';
import { suggester } from '../../text/nearest.js';
import { joinPath, nameOf, parentOf } from '../../text/paths.js';
import { quote } from '../../text/words.js';
import { LESSON, within } from '../support/example.js';
import { linksIn } from './links-in.js';
const MENTION = /enki\.com\/glossary\//i;
const BARE_URL = /(?<![\w./-])(?:https?:\/\/)?(?:www\.)?enki\.com\/glossary\/[\w/-]+(?:\.[\w-]+)*/gi;
/** The `glossary` folders beside the file and beside each folder above it. */
function glossariesAbove({ folder, folders }) {
    const found = [];
    for (let above = folder;; above = parentOf(above)) {
        if (folders.foldersIn(above).has('glossary'))
            found.push(joinPath(above, 'glossary'));
        if (above === '')
            return found;
    }
}
function entriesUnder(folders, folder) {
    const below = [...folders.foldersIn(folder)].flatMap((group) => entriesUnder(folders, joinPath(folder, group)).map((entry) => `${group}/${entry}`));
    return [...folders.markdownIn(folder).keys(), ...below];
}
const listings = new WeakMap();
/** Many lessons link to the same glossaries, which are listed once. */
function entriesOf(folders, glossaries) {
    if (!listings.has(folders))
        listings.set(folders, new Map());
    const byNearest = listings.get(folders);
    const key = glossaries[0];
    if (!byNearest.has(key))
        byNearest.set(key, new Set(glossaries.flatMap((folder) => entriesUnder(folders, folder))));
    return byNearest.get(key);
}
export const glossaryLink = {
    name: 'glossary-link',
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
        const glossaries = glossariesAbove(place);
        if (glossaries.length === 0)
            return;
        const entries = entriesOf(place.folders, glossaries);
        const suggest = suggester();
        for (const { at, url } of linksIn(document, MENTION, BARE_URL)) {
            const path = glossaryPath(url);
            if (!path || entries.has(path))
                continue;
            const near = [...entries].find((entry) => nameOf(entry) === nameOf(path)) ?? suggest(path, entries);
            context.report({
                at: at(),
                message: `The glossary has no entry ${quote(path)}. ${near ? `The nearest is "${near}". ` : ''}Correct the link, or write the entry.`,
                target: `${glossaries[0]}/${path}.md`,
            });
        }
    },
};
