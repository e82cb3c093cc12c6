import { type ComponentChildren, createContext } from 'preact';
import type { PageFile } from '../data.js';

/** An aside is a footnote or a glossary entry that opens over a lesson. */
export type Aside = { footnote: number } | { entry: string };

/** Provides the file that a text comes from, for its footnotes, glossary links and language. */
export const FileContext = createContext<PageFile>(null!);

/**
 * Provides the function that draws the gap with a given index, since only the question knows what is in it.
 */
export const GapContext = createContext<(index: number) => ComponentChildren>(() => '???');

/** True inside a button or a link, where nothing else may take a click or the focus. */
export const InertContext = createContext(false);
