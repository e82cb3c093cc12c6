import { type ComponentChildren, createContext } from 'preact';
import type { PageFile } from '../data.js';

/** What opens over a lesson. */
export type Aside = { footnote: number } | { entry: string };

/** The file that a text comes from. */
export const FileContext = createContext<PageFile>(null!);

/** Draws the gap with this index. */
export const GapContext = createContext<(index: number) => ComponentChildren>(() => '???');

/** True inside a button or a link, where nothing else may take a click or the focus. */
export const InertContext = createContext(false);
