import { printable } from './printable.js';

/** Untrusted text inside HTML. */
export const escapeHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Untrusted text on one line of Markdown or in a table's cell, where it makes no link, image or tag. */
export const escapeMarkdown = (text: string): string =>
  escapeHtml(printable(text))
    .replace(/[\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&')
    .replace(/\/(?=\/)|(?<=www)\.|@/gi, '$&<!---->');
