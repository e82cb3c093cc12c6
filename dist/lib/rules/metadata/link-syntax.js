import { toLink } from '../../lesson/links.js';
import { quote } from '../../text/words.js';
import { inFrontMatter } from '../support/example.js';
import { lookAlikeNote } from '../support/look-alikes.js';
import { guessLink } from './link-guess.js';
import { listedLinks } from './listed-links.js';
import { rewriteAsList, rewriteValue } from './yaml-values.js';
const FORM = "'[name](url){nature}'";
function describe(entry) {
    if (entry === null)
        return `This link is empty. Delete it, or type ${FORM}.`;
    if (typeof entry !== 'string')
        return `YAML does not read this link as text. Type it in quotes: ${FORM}.`;
    const problem = /^\s*\(.*\)\s*\[/s.test(entry) ? 'has its brackets swapped' : 'is not a link';
    return `${quote(entry)} ${problem}.${lookAlikeNote(entry.trim().slice(0, 1))} Type ${FORM}.`;
}
export const linkSyntax = {
    name: 'link-syntax',
    summary: 'a malformed entry under `links`',
    severity: 'error',
    required: true,
    fixes: {
        unsafe: 'Puts the words, the address and the nature in their brackets, or a lone link in a list. Which part is which is a guess.',
    },
    reason: 'Each entry under `links` becomes a name, a URL and a nature. A bare URL with its scheme will do too.',
    example: inFrontMatter("links:\n  - '(Queues)[https://example.org]{article}'", "links:\n  - '[Queues](https://example.org){article}'"),
    check(document, context) {
        const { source, yaml } = document;
        const links = yaml?.data.links;
        if (!yaml || links === undefined || links === null)
            return;
        if (!Array.isArray(links)) {
            const place = yaml.at('links');
            const isLink = typeof links === 'string' && toLink(links);
            return context.report({
                at: place.range,
                message: `"links" must be a list. Put each link on a line of its own, as - ${FORM}.`,
                unsafeFix: isLink ? rewriteAsList(source, place, [links.trim()]) : [],
            });
        }
        listedLinks(document).forEach(({ entry, link }, index) => {
            if (link)
                return;
            const place = yaml.at('links', index);
            const guess = typeof entry === 'string' && guessLink(entry, context.known.linkNatures);
            context.report({
                at: place.range,
                message: describe(entry),
                unsafeFix: guess ? rewriteValue(source, place, entry, guess) : [],
            });
        });
    },
};
