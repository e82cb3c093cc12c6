import type { Document } from '../../lesson/document.js';
import { nameOf } from '../../text/paths.js';
import type { Place } from '../place.js';

/**
 * A lesson's slug is its file name without the extension, and a manifest's slug is the name of its
 * folder. The root's manifest has an empty slug.
 */
export const slugOf = ({ kind }: Document, { slug, folder }: Place): string =>
  kind === 'manifest' ? nameOf(folder) : slug;
