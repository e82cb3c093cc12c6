import { misspelling } from '../../text/nearest.js';
import { quote } from '../../text/words.js';
import { fixWith } from '../rule.js';
import { isCertainTypo } from '../support/certain-typo.js';
import { inFrontMatter } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
import { listedLinks } from './listed-links.js';
export const linkNature = {
    name: 'link-nature',
    summary: 'an unknown nature, such as {vidoe}',
    severity: 'warning',
    fixes: {
        safe: 'Corrects capitals, or a single typo that does not make another word, as in "vidoe".',
        unsafe: 'Types the nearest known nature. A word such as "vlog" may be meant as it stands.',
    },
    reason: 'The nature of a link, such as `{video}`, tells the app what kind of link it is, and the app does not know a misspelt one. A nature unlike any known one is left alone.',
    example: inFrontMatter("links:\n  - '[Queues](https://example.org){vidoe}'", "links:\n  - '[Queues](https://example.org){video}'"),
    check(document, context) {
        const { source, yaml } = document;
        const { linkNatures } = context.known;
        listedLinks(document).forEach(({ entry, link }, index) => {
            const nature = link?.nature;
            const meant = nature && !linkNatures.includes(nature) && misspelling(nature, linkNatures);
            if (!meant)
                return;
            const message = `Unknown link nature ${quote(nature)}. Did you mean "${meant}"?`;
            const { range } = yaml.at('links', index, 'nature');
            const typed = source.text.slice(range.start, range.end);
            const from = typeof entry === 'string' ? typed.lastIndexOf('{') : 0;
            const found = from < 0 ? -1 : typed.indexOf(nature, from);
            if (found < 0)
                return context.report({ at: range, message });
            const at = { start: range.start + found, end: range.start + found + nature.length };
            const isSafe = isCertainTypo(nature, meant, linkNatures);
            context.report({ at, message, ...fixWith(rewrite(source, at, meant), isSafe) });
        });
    },
};
