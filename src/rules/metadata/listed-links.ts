import { type Link, toLink } from '../../lesson/links.js';
import { perDocument } from '../support/markdown.js';

export interface ListedLink {
  entry: unknown;
  /** The parsed link, or undefined if the entry is not a valid link. */
  link: Link | undefined;
}

/** The entries under `links`, read once for all the rules. */
export const listedLinks = perDocument(({ yaml }): ListedLink[] => {
  const links = yaml?.data.links;
  return Array.isArray(links)
    ? links.map((entry: unknown) => ({ entry, link: toLink(entry) }))
    : [];
});
