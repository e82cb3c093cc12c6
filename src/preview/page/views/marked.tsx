/**
 * Draws the phrases, diff lines and answer keys of a report. They hold an author's text, so nothing here is
 * read as Markdown or HTML.
 */

import type { VNode } from 'preact';
import type { AnswerKeyBlock, MarkedLine, Phrase, Stretch } from '../report-data.js';
import { useSome } from './some.js';

export const Words = ({ phrase }: { phrase: Phrase }): VNode => (
  <>
    {phrase.map((piece, index) => {
      if (typeof piece === 'string') return piece;
      return 'code' in piece ? (
        <code key={index}>{piece.code}</code>
      ) : (
        <bdi key={index}>{piece.words}</bdi>
      );
    })}
  </>
);

/**
 * Removed text is struck through, and added text is underlined. That would hide a dot, a dash or a
 * backtick, so text with no letter or digit gets a frame instead.
 */
const classOf = (text: string): string | undefined =>
  /[\p{L}\p{N}]/u.test(text) ? undefined : 'signs';

function drawStretch(stretch: Stretch): VNode | string {
  if (typeof stretch === 'string') return stretch;
  const [before, after] = stretch;
  return (
    <>
      {before && <del class={classOf(before)}>{before}</del>}
      {after && <ins class={classOf(after)}>{after}</ins>}
    </>
  );
}

export function MarkedLines({ lines = [] }: { lines?: MarkedLine[] }): VNode | null {
  const [shown, more] = useSome(lines);
  if (lines.length === 0) return null;
  return (
    <>
      <div class="edits">
        {shown.map((line, index) => (
          <div key={index}>{line.map(drawStretch)}</div>
        ))}
      </div>
      {more}
    </>
  );
}

function AnswerList({ title, label, items }: AnswerKeyBlock['lists'][number]): VNode {
  const [shown, more] = useSome(items);
  return (
    <p class="answer-list">
      {title}
      {label && <Words phrase={[' ', { code: label }]} />}:{' '}
      <Words phrase={shown.flatMap((code, index) => (index > 0 ? [', ', { code }] : { code }))} />
      {items.length === 0 && 'none'} {more}
    </p>
  );
}

export function AnswerKeys({ blocks = [] }: { blocks?: AnswerKeyBlock[] }): VNode {
  const [shown, more] = useSome(blocks);
  return (
    <>
      {shown.map(({ title, note, lines, lists }, index) => (
        <div key={index} class="answer-key-block">
          <p>
            <strong>{title}</strong>
            {note && `, ${note}`}
          </p>
          <MarkedLines lines={lines} />
          {lists.map((list, at) => (
            <AnswerList key={at} {...list} />
          ))}
        </div>
      ))}
      {more}
    </>
  );
}
