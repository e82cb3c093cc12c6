import type { VNode } from 'preact';
import type { PageFile, PageProblem } from '../data.js';
import { count } from '../words.js';
import { useSome } from './some.js';

/** A long source line is cut to this many characters on each side of the problem's start. */
const REACH = 240;
const MOST_LINES = 7;
/**
 * Only a few warnings show at first. More would push the lesson far down on a narrow screen, or push the
 * JSON panel far down on a wide screen.
 */
const firstWarnings = (): number => (matchMedia('(width < 1140px)').matches ? 1 : 3);

const FIX_COMMANDS = { safe: 'check --fix', unsafe: 'check --fix --unsafe-fixes' };

export interface Tally {
  errors: number;
  warnings: number;
}

export function tallyOf(files: PageFile[]): Tally {
  const tally = { errors: 0, warnings: 0 };
  for (const { problems } of files)
    for (const { severity } of problems) tally[severity === 'error' ? 'errors' : 'warnings']++;
  return tally;
}

export const describe = ({ errors, warnings }: Tally): string =>
  [errors && count(errors, 'error'), warnings && count(warnings, 'warning')]
    .filter(Boolean)
    .join(', ') || 'No problems';

/**
 * This matches control characters, zero-width characters and unusual spaces. It leaves out tabs, and the
 * joiner that emoji use.
 */
const UNSEEN = /(?![\t \u200d])[\p{Cc}\p{Cf}\p{Z}]/gu;

/** A problem may be about an invisible character, so each such character is shown as its code point. */
const visible = (text: string): string =>
  text.replace(
    UNSEEN,
    (character) => `‹U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}›`,
  );

function SourceLine(props: { number: number; text: string; problem: PageProblem }): VNode {
  const { number, text, problem } = props;
  const isHit = number >= problem.line && number <= problem.endLine;
  const start = number === problem.line ? problem.column - 1 : 0;
  const [from, to] = [Math.max(0, start - REACH), start + REACH];
  const rangeEnd = number === problem.endLine ? problem.endColumn - 1 : to;
  const end = isHit ? Math.max(start, Math.min(rangeEnd, to)) : start;
  return (
    <div class={isHit ? 'hit' : ''}>
      <span class="number">{number}</span>
      <code>
        {from > 0 && '…'}
        {visible(text.slice(from, start))}
        {end > start && <mark>{visible(text.slice(start, end))}</mark>}
        {visible(text.slice(end, to))}
        {text.length > to && '…'}
      </code>
    </div>
  );
}

function Problem(props: { problem: PageProblem; file: PageFile; rulesUrl?: string }): VNode {
  const { problem, file, rulesUrl } = props;
  const { line, endLine, severity, rule, message, fix } = problem;
  const numbers = Array.from({ length: MOST_LINES }, (_, index) => line - 1 + index).filter(
    (number) => number <= endLine + 1 && number in file.lines,
  );
  return (
    <li class={`problem ${severity}`}>
      <p class="problem-head">
        <strong>{severity === 'error' ? 'Error' : 'Warning'}</strong>
        <span>line {line}</span>
        {rulesUrl ? (
          <a href={rulesUrl + rule} target="_blank" rel="noopener noreferrer">
            {rule}
          </a>
        ) : (
          <span>{rule}</span>
        )}
      </p>
      <p>{message}</p>
      {numbers.length > 0 && (
        <div class="source">
          {numbers.map((number) => (
            <SourceLine key={number} number={number} text={file.lines[number]!} problem={problem} />
          ))}
        </div>
      )}
      {fix && (
        <p class="hint">
          <code>npx --no compile-json {FIX_COMMANDS[fix]}</code>{' '}
          {fix === 'safe' ? 'fixes this.' : 'makes a best guess at this.'}
        </p>
      )}
    </li>
  );
}

export function Problems({ file, rulesUrl }: { file: PageFile; rulesUrl?: string }): VNode {
  const [shown, more] = useSome(file.problems, { first: file.json && firstWarnings() });
  return (
    <section class={`problems ${shown.length === 0 ? 'none' : ''}`} aria-label="Problems">
      <h2>{describe(tallyOf([file]))}</h2>
      {shown.length > 0 && (
        <ul>
          {shown.map((problem, index) => (
            <Problem key={index} problem={problem} file={file} rulesUrl={rulesUrl} />
          ))}
        </ul>
      )}
      {more}
    </section>
  );
}
