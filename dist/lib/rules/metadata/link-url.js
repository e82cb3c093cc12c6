import { toLink } from '../../lesson/links.js';
import { addressFault, isSwapped } from '../support/address.js';
import { inFrontMatter } from '../support/example.js';
import { isMisread } from './known-values.js';
import { guessLink } from './link-guess.js';
import { listedLinks } from './listed-links.js';
import { rewritePart, rewriteValue } from './yaml-values.js';
const TEMPLATE = /^https?:\/\/(?:www\.)?(?:example|your-?(?:url|link|site|website|domain)(?:-here)?)\.com\/?$/i;
const LEFT_FROM_TEMPLATE = {
    message: "This is a template's address. Type a real one, or delete the link.",
};
function checkExerciseLink({ source, yaml }, context) {
    const { type, link } = yaml.data;
    if (type !== 'exercise' || typeof link !== 'string' || link === '')
        return;
    const fault = addressFault(link.trim(), 'link');
    if (!fault)
        return;
    const place = yaml.at('link');
    if (isMisread(source, place))
        return;
    const named = link.startsWith('[') ? toLink(link) : undefined;
    const meant = named?.url ?? fault.meant;
    context.report({
        at: place.range,
        message: named
            ? 'An exercise\'s "link" is a bare address. Type it with no name.'
            : fault.message,
        unsafeFix: meant ? rewriteValue(source, place, link, meant) : [],
    });
}
export const linkUrl = {
    name: 'link-url',
    summary: 'a bad address in the front matter',
    severity: 'warning',
    fixes: {
        unsafe: 'Adds or corrects the scheme, drops stray marks, or swaps name and address. The new address is not opened to test it, so it is a guess.',
    },
    reason: "The app opens each `url` under `links`, and an exercise's `link`, as typed. One with no scheme, a placeholder, or a stray mark at its end leads nowhere.",
    example: inFrontMatter("links:\n  - '[Queues](example.org/queues){article}'", "links:\n  - '[Queues](https://example.org/queues){article}'"),
    check(document, context) {
        const { source, yaml } = document;
        if (!yaml)
            return;
        checkExerciseLink(document, context);
        listedLinks(document).forEach(({ entry, link }, index) => {
            const fault = link && (TEMPLATE.test(link.url) ? LEFT_FROM_TEMPLATE : addressFault(link.url, 'link'));
            if (!fault)
                return;
            const place = yaml.at('links', index, 'url');
            if (typeof entry === 'string' && isSwapped(link.name, link.url)) {
                const guess = guessLink(entry, context.known.linkNatures);
                return context.report({
                    at: place.range,
                    message: 'The name goes first, and the address in round brackets: [name](url).',
                    unsafeFix: guess ? rewriteValue(source, place, entry, guess) : [],
                });
            }
            context.report({
                at: place.range,
                message: fault.message,
                unsafeFix: fault.meant ? rewritePart(source, place, link.url, fault.meant) : [],
            });
        });
    },
};
