import { nameOf } from '../../text/paths.js';
/** A lesson goes by its file's name, and a manifest by its folder's. That of the root has none. */
export const slugOf = ({ kind }, { slug, folder }) => kind === 'manifest' ? nameOf(folder) : slug;
