import type { Document } from '../../lesson/document.js';
import type { Place } from '../place.js';
/** A lesson goes by its file's name, and a manifest by its folder's. That of the root has none. */
export declare const slugOf: ({ kind }: Document, { slug, folder }: Place) => string;
