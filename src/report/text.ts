import colors from 'picocolors';
import { printable } from './printable.js';
import type { Reported } from './reported.js';

type Colors = ReturnType<typeof colors.createColors>;

const PLAIN = colors.createColors(false);
const LINES_ABOVE = 2;
const FRAME_WIDTH = 100;

const tint = ({ severity }: Reported, paint: Colors): Colors['red'] =>
  severity === 'error' ? paint.red : paint.yellow;

export function problemLine(problem: Reported, paint: Colors = PLAIN): string {
  const { file, line, column, severity, message, rule } = problem;
  const place = paint.bold(`${printable(file)}:${line}:${column}:`);
  return `${place} ${tint(problem, paint)(`${severity}:`)} ${printable(message)} ${paint.dim(`(${rule})`)}`;
}

function codeFrame(problem: Reported, paint: Colors): string[] {
  const { lines, line, column, endColumn } = problem;
  if (!lines) return [];
  // A long line is shown from a little before the problem.
  const skipped = column > FRAME_WIDTH - 20 ? column - 40 : 0;
  const gutter = (label: string): string => paint.dim(`  ${label.padStart(String(line).length)} |`);
  const frame: string[] = [];
  for (let shown = Math.max(1, line - LINES_ABOVE); shown <= line; shown++) {
    const whole = lines[shown - 1] ?? '';
    const from = shown === line ? skipped : 0;
    const text = whole.slice(from, from + FRAME_WIDTH).replaceAll('\t', ' ');
    const clipped =
      (from > 0 ? `…${text.slice(1)}` : text) + (whole.length > from + FRAME_WIDTH ? '…' : '');
    frame.push(gutter(String(shown)) + printable(`| ${clipped}`).slice(1).trimEnd());
  }
  const indent = column - 1 - skipped;
  const width = Math.max(1, Math.min(endColumn - column, FRAME_WIDTH - indent));
  return [
    ...frame,
    `${gutter('')} ${' '.repeat(indent)}${tint(problem, paint)('^'.repeat(width))}`,
  ];
}

/** Each problem with the lines around it. */
export function textReport(problems: Reported[], useColor: boolean): string {
  const paint = colors.createColors(useColor);
  return problems
    .map(
      (problem) => `${[problemLine(problem, paint), ...codeFrame(problem, paint)].join('\n')}\n\n`,
    )
    .join('');
}
