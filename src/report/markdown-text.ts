import { backticksAround } from '../text/fence.js';
import { printable } from './printable.js';

/** Escapes untrusted text for use inside HTML. */
export const escapeHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/**
 * Escapes untrusted text for one line of Markdown or a table cell, so that it cannot make a link, an image or
 * a tag.
 */
export const escapeMarkdown = (text: string): string =>
  escapeHtml(printable(text))
    .replace(/&amp;(?= )/g, '&')
    .replace(/[\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&')
    .replace(/\/(?=\/)|(?<=www)\.|@/gi, '$&<!---->');

/**
 * Matches a word that GitHub never turns into a link, with any punctuation around it: letters alone, or a
 * word such as 2D or C++ that is too short to be a commit id.
 */
const PLAIN_WORD = /^["'(]*(?:\p{L}+(?:['-]\p{L}+)*|[\p{L}\d]{1,6}(?:\+\+)?)["'),.;:?!]*$/u;

const QUOTATION_OR_WORD = /"[^"]{1,200}"[.,;:?]?(?= |$)|[^ ]+/g;
/**
 * These two patterns split off trailing punctuation, so that it stays outside the code span. Inside the
 * span, a reader could take the punctuation for part of the quoted text.
 */
const QUOTED = /^"([^"]+)"([.,;:?]?)$/;
const BARE = /^(.+?)([.,;]?)$/;

export function codeSpan(text: string): string {
  const mark = backticksAround(text, 1);
  const padding = mark.length > 1 ? ' ' : '';
  return `${mark}${padding}${text}${padding}${mark}`;
}

function inertWith(asCode: (text: string) => string, text: string): string {
  const pieces = printable(text).match(QUOTATION_OR_WORD) ?? [];
  return pieces
    .map((piece) => {
      if (piece.split(' ').every((word) => PLAIN_WORD.test(word))) return piece;
      const [, code = '', punctuation = ''] = QUOTED.exec(piece) ?? BARE.exec(piece)!;
      return asCode(code) + punctuation;
    })
    .join(' ');
}

/**
 * Makes untrusted text safe for a line of a GitHub comment. GitHub finds mentions, references and emoji even
 * in escaped text, but not in code spans, so everything except plain words goes into code spans.
 */
export const inertWords = (text: string): string => inertWith(codeSpan, text);

/** The same as `inertWords`, for a line of HTML. */
export const inertHtml = (text: string): string =>
  inertWith((code) => `<code>${escapeHtml(code)}</code>`, text);
