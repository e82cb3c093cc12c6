import { nameOf } from '../../text/paths.js';
/**
 * A lesson's slug is its file name without the extension, and a manifest's slug is the name of its
 * folder. The root's manifest has an empty slug.
 */
export const slugOf = ({ kind }, { slug, folder }) => kind === 'manifest' ? nameOf(folder) : slug;
