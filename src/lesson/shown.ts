/** The text that a learner reads, once Markdown has drawn an answer or a title. */
import { decodeString } from 'micromark-util-decode-string';
import { LIMITS } from './limits.js';
import type { Span } from './markdown/block.js';
import { markRuns } from './markdown/emphasis.js';
import { closesFence, fenceLine } from './markdown/fence.js';
import { scanSpans } from './markdown/inline.js';
import { MASK, withMasks } from './markdown/prose.js';
import type { Range } from './source.js';

const MAY_HOLD_MARKUP = /[`*_~[<&\\\n]/;
const PLAIN_CODE = /^`[^`\s](?:[^`\n]*[^`\s])?`$/;
export const STRUCK_OUT = /(?<!~)~~(?![~\s]).*?(?<![~\s])~~(?!~)/gs;
/** The joiner of emoji is left alone, since it changes what they show. */
const NO_WIDTH = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;
const NO_DEFINITIONS = new Set<string>();

/** A stretch of the text that shows as something else. */
interface Replacement extends Range {
  shown: string;
}

const hidden = (start: number, length: number): Replacement => ({
  start,
  end: start + length,
  shown: '',
});

/** The code of a text that is one fenced block. */
export function fencedCode(text: string): string | undefined {
  const [first, ...lines] = text.split('\n');
  const fence = fenceLine(first!);
  if (!fence) return undefined;
  const closer = lines.findIndex((line) => closesFence(line, fence.marks));
  if (closer < 0) return lines.join('\n');
  return closer === lines.length - 1 ? lines.slice(0, closer).join('\n') : undefined;
}

function inlineCode(typed: string): string {
  const marks = typed.search(/[^`]/);
  const code = typed.slice(marks, -marks).replaceAll('\n', ' ');
  return code.startsWith(' ') && code.endsWith(' ') && code.trim() ? code.slice(1, -1) : code;
}

function ofSpan(text: string, { kind, start, end, label }: Span): Replacement[] {
  const typed = text.slice(start, end);
  if (kind === 'code') return [{ start, end, shown: inlineCode(typed) }];
  // The app shows HTML as typed, and only its address tells one image from another.
  if (kind !== 'target') return [{ start, end, shown: typed }];
  if (!label) return [{ start, end, shown: typed.slice(1, -1) }];
  return [hidden(label.start - 1, 1), hidden(start, typed.length)];
}

/** `styleMark` is left for each mark of emphasis. */
function drawn(text: string, styleMark: string): string {
  if (!MAY_HOLD_MARKUP.test(text) || text.length > LIMITS.blockLength) return text;
  if (PLAIN_CODE.test(text)) return text.slice(1, -1);
  const code = fencedCode(text);
  if (code !== undefined) return code;

  const spans = scanSpans(text, NO_DEFINITIONS);
  const prose = withMasks(text, spans);
  const style = (start: number, length: number): Replacement => ({
    start,
    end: start + length,
    shown: styleMark.repeat(length),
  });
  const replacements = [
    ...spans.flatMap((span) => ofSpan(text, span)),
    ...markRuns(prose).map(({ start, marks, spare }) => style(start, marks.length - spare)),
    ...[...prose.matchAll(STRUCK_OUT)].flatMap(({ 0: struck, index }) => [
      style(index, 2),
      style(index + struck.length - 2, 2),
    ]),
  ].sort((a, b) => a.start - b.start);

  const plain = (start: number, end?: number): string =>
    decodeString(text.slice(start, end)).replace(/\n[ \t]*/g, ' ');
  let shown = '';
  let from = 0;
  for (const replacement of replacements) {
    shown += plain(from, replacement.start) + replacement.shown;
    from = replacement.end;
  }
  return shown + plain(from);
}

/** Inline Markdown as plain text: without the marks of code, emphasis and links, and with its escapes read. */
export const shownText = (text: string): string => drawn(text, '');

/** Plain text without the differences that nobody can see, such as a zero-width or a non-breaking space. */
export const visibleText = (text: string): string =>
  /[^ -~]/.test(text)
    ? text
        .normalize()
        .replace(NO_WIDTH, '')
        .replace(/\p{Zs}/gu, ' ')
        .trim()
    : text;

/** Gives the same text for two options that a learner cannot tell apart. Bold and italic type do tell them apart. */
export const lookOf = ({ text }: { text: string }): string => visibleText(drawn(text, MASK));
