import type { Document } from '../../lesson/document.js';
import type { SectionName } from '../../lesson/grammar.js';
import type { Block } from '../../lesson/markdown/block.js';
import { isBlank, type Source } from '../../lesson/source.js';
import { setApart } from '../support/edits.js';
import { isDashLine } from '../support/look-alikes.js';
import {
  BULLET_LINE,
  htmlEnd,
  perDocument,
  sectionLike,
  sectionNamed,
} from '../support/markdown.js';
import { isSurelySection } from './section-signs.js';

/**
 * A heading that names a section but does not open it, because there is no valid divider above the
 * heading.
 */
export interface Unopened {
  name: SectionName;
  line: number;
  /**
   * The nearest non-blank line above the heading, or the heading's own line if the divider is on
   * that line too.
   */
  above: number;
  /** What is wrong with the divider. `stray` means that it has an extra character, as in `---1`. */
  divider: 'missing' | 'malformed' | 'stray' | 'joined' | 'under-text';
  /** Whether the heading was surely meant to open a section, and cannot be a subheading. */
  isCertain: boolean;
}

const HEADING = /^ {0,3}(-{3,}[ \t]*)?(#{1,6})[ \t]*([^#].{2,30})$/;

/**
 * Returns the lines to insert at `line` to make a valid divider: `---`, with a blank line before it if
 * the line above has text.
 */
export const dividerAt = (source: Source, line: number): string[] => setApart(source, line, '---');

function dividerAbove({ source, bodyLine }: Document, above: number): Unopened['divider'] {
  const text = source.line(above);
  if (above < bodyLine) return 'missing';
  if (/^-{3,}[ \t]*$/.test(text)) return 'under-text';
  // A line such as `- --` is an answer and not a divider. A lone `-` right under other text is an
  // answer too.
  const isAnswer =
    BULLET_LINE.test(text) && (text.trim() !== '-' || !isBlank(source.line(above - 1)));
  if (isAnswer) return 'missing';
  if (isDashLine(text)) return 'malformed';
  if (
    /^(?:-{3,} ?[^\s|-]{1,2}|[^\s|-]-{3,}|--[^\s|-]-?)$/.test(text.trim()) &&
    text.trim() !== '-->'
  )
    return 'stray';
  return /[^\s|-][ \t]?-{3}$/.test(text.trimEnd()) ? 'joined' : 'missing';
}

function unopenedAt(document: Document, line: number, block: Block): Unopened | undefined {
  const { source } = document;
  const [, joined, marks, typed] = HEADING.exec(source.line(line)) ?? [];
  // A misspelt section name counts only after exactly `##`. At any other heading level, the name
  // must be spelt correctly.
  const name = typed && (marks === '##' || sectionNamed(typed.trim())) && sectionLike(typed);
  if (!name || document.isCode(line) || htmlEnd(source, block)) return undefined;
  const above = joined ? line : source.previousFilled(line);
  const divider = joined ? 'joined' : dividerAbove(document, above);
  // Three things show that a section starts: a divider, `##` and a known name. A heading that has two
  // of the three was most likely meant to open a section.
  const signs = [divider !== 'missing', marks === '##', sectionNamed(typed.trim()) !== undefined];
  const shown = signs.filter(Boolean).length;
  if (shown < 2 && !(marks === '##' && document.readingAt(line) === 'question')) return undefined;
  const isCertain = shown === signs.length || isSurelySection(document, line, typed, name);
  return { name, line, above, divider, isCertain };
}

export const findUnopened = perDocument((document): Unopened[] => {
  const { source, blocks, outline } = document;
  const found: Unopened[] = [];
  let next = 0;
  let line = document.bodyLine - 1;
  for (let mark; (mark = source.text.indexOf('#', source.offset(line + 1))) >= 0;) {
    line = source.lineAt(mark);
    while (blocks[next] && blocks[next]!.endLine < line) next++;
    const block = blocks[next]!;
    const isOpened = block.line === line && blocks[next - 1]?.type === 'thematicBreak';
    if (isOpened || block.type === 'code' || (block === outline.preamble[0] && block.depth === 1))
      continue;

    const unopened = unopenedAt(document, line, block);
    if (unopened) found.push(unopened);
  }
  return found;
});
