import { quote } from '../../text/words.js';
import { ALL_KINDS } from '../rule.js';
import { described, LESSON } from '../support/example.js';
import { slugOf } from './slug.js';
const SLUG = /^[a-z\d-]*$/;
function advice(slug) {
    const plain = slug
        .normalize('NFKD')
        .replace(/\p{M}|['’]/gu, '')
        .replace(/([a-z\d])([A-Z])/g, '$1-$2')
        .toLowerCase()
        .match(/[a-z\d]+/g);
    return plain ? `, as in ${quote(plain.join('-'))}` : '';
}
export const slugCharacters = {
    name: 'slug-characters',
    summary: 'a name with unusual characters',
    severity: 'warning',
    optIn: true,
    kinds: ALL_KINDS,
    reason: "A slug, the name of a lesson's file or of a manifest's folder, ends up in addresses. Enki's house style keeps it to lower-case letters, digits and dashes.",
    example: {
        wrong: described('`Priority_Queues.md`', () => ({ 'Priority_Queues.md': LESSON })),
        right: described('`priority-queues.md`', () => ({ 'priority-queues.md': LESSON })),
    },
    check(document, context) {
        const { source, yaml, kind } = document;
        const problem = (slug) => `The slug ${quote(slug)} may hold only lower-case letters, digits and dashes${advice(slug)}.`;
        const slug = context.place ? slugOf(document, context.place) : '';
        if (!SLUG.test(slug)) {
            const message = `${problem(slug)} Rename the ${kind === 'manifest' ? 'folder' : 'file'}, and whatever names it.`;
            context.report({ at: source.lineRange(0), message });
        }
        const given = kind === 'manifest' ? yaml?.data.slug : undefined;
        if (typeof given === 'string' && given !== slug && !SLUG.test(given))
            context.report({ at: yaml.at('slug').range, message: problem(given) });
    },
};
