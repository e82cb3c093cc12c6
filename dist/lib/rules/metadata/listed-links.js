import { toLink } from '../../lesson/links.js';
import { perDocument } from '../support/markdown.js';
/** The entries under `links`, read once for all the rules. */
export const listedLinks = perDocument(({ yaml }) => {
    const links = yaml?.data.links;
    return Array.isArray(links)
        ? links.map((entry) => ({ entry, link: toLink(entry) }))
        : [];
});
