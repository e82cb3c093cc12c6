import { backticksAround } from '../text/fence.js';
import { printable } from './printable.js';

/** Untrusted text inside HTML. */
export const escapeHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Untrusted text on one line of Markdown or in a table's cell, where it makes no link, image or tag. */
export const escapeMarkdown = (text: string): string =>
  escapeHtml(printable(text))
    .replace(/&amp;(?= )/g, '&')
    .replace(/[\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&')
    .replace(/\/(?=\/)|(?<=www)\.|@/gi, '$&<!---->');

/** Letters, or a word such as 2D or C++ that is too short to be a commit's id, with a sentence's punctuation around it. */
const PLAIN_WORD = /^["'(]*(?:\p{L}+(?:['-]\p{L}+)*|[\p{L}\d]{1,6}(?:\+\+)?)["'),.;:?!]*$/u;

const QUOTATION_OR_WORD = /"[^"]{1,200}"[.,;:?]?(?= |$)|[^ ]+/g;
/** These part a piece from the sentence's punctuation behind it, which would read as text to type. */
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
 * Untrusted text inside a line of a comment. GitHub finds mentions, references and emoji in escaped
 * text too, so all but plain words goes into code spans, where it looks for nothing.
 */
export const inertWords = (text: string): string => inertWith(codeSpan, text);

/** The same as `inertWords`, for a line of HTML. */
export const inertHtml = (text: string): string =>
  inertWith((code) => `<code>${escapeHtml(code)}</code>`, text);
