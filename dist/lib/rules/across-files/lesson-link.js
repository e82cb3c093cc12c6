import { suggester } from '../../text/nearest.js';
import { nameOf } from '../../text/paths.js';
import { quote } from '../../text/words.js';
import { LESSON, within } from '../support/example.js';
import { linksIn } from './links-in.js';
const MENTION = /enki\.com\/insights\//i;
const BARE_URL = /(?<![\w./-])(?:https?:\/\/)?app\.enki\.com\/insights\/[\w-]+/gi;
const SLUG = /^(?:https?:\/\/)?app\.enki\.com\/insights\/([^/?#\s]+)/i;
/**
 * A link may name a lesson by its id in the app's database. No file holds that id, so such a link
 * cannot be checked.
 */
const IS_ID = /^[\da-f]{24}$/;
const slugsOf = new WeakMap();
export const lessonLink = {
    name: 'lesson-link',
    summary: 'a link to a missing lesson',
    severity: 'warning',
    kinds: ['lesson', 'glossary'],
    reason: "The app finds a lesson by its file's name, so a link to `app.enki.com/insights/…` breaks when that file is renamed, archived or deleted. Links are not checked where the root is one topic, course or workout.",
    example: within('lesson.md', 'md', (text) => `${LESSON}\n${text}\n`, { 'stacks.md': LESSON })('See [stacks](https://app.enki.com/insights/stack).', 'See [stacks](https://app.enki.com/insights/stacks).'),
    check(document, context) {
        const folders = context.place?.folders;
        if (!folders || folders.hasManifest(''))
            return;
        const suggest = suggester();
        for (const { at, url } of linksIn(document, MENTION, BARE_URL)) {
            const slug = SLUG.exec(url)?.[1];
            if (!slug || IS_ID.test(slug))
                continue;
            if (!slugsOf.has(folders))
                slugsOf.set(folders, new Set(folders.pathsOf('lesson').map((path) => encodeURI(nameOf(path).slice(0, -3)))));
            const slugs = slugsOf.get(folders);
            if (slugs.has(slug) || slugs.has(encodeURI(slug)))
                continue;
            const near = suggest(slug, slugs);
            context.report({
                at: at(),
                message: `No lesson of this curriculum is named ${quote(slug)}. ${near ? `The nearest is ${quote(near)}. ` : ''}Correct the link, or take it out.`,
            });
        }
    },
};
