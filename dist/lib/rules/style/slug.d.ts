import type { Document } from '../../lesson/document.js';
import type { Place } from '../place.js';
/**
 * A lesson's slug is its file name without the extension, and a manifest's slug is the name of its
 * folder. The root's manifest has an empty slug.
 */
export declare const slugOf: ({ kind }: Document, { slug, folder }: Place) => string;
