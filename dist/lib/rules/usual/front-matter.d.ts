/** The front matter that nearly all lessons have. See `onlyIf`. A config only adds known names. */
import type { Document } from '../../lesson/document.js';
/** Usual is: two `---` lines with no heading between them, and a headline below. */
export declare function hasUnusualFences({ source, yaml }: Document): boolean;
/** Usual is: known keys with known values, plain addresses, and a `link` in exercises alone. */
export declare const hasUnusualMetadata: (document: Document) => boolean;
