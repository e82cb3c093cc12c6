import type { Document } from '../../lesson/document.js';
import { nameOf } from '../../text/paths.js';
import type { Place } from '../place.js';

/** A lesson goes by its file's name, and a manifest by its folder's. That of the root has none. */
export const slugOf = ({ kind }: Document, { slug, folder }: Place): string =>
  kind === 'manifest' ? nameOf(folder) : slug;
