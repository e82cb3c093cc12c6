import colors from 'picocolors';
import { printable } from './printable.js';
import type { Reported } from './reported.js';

export type Colors = ReturnType<typeof colors.createColors>;

export const colorsFor = (useColor: boolean): Colors => colors.createColors(useColor);

const PLAIN = colorsFor(false);

export const tint = ({ severity }: Reported, paint: Colors): Colors['red'] =>
  severity === 'error' ? paint.red : paint.yellow;

export function problemLine(problem: Reported, paint: Colors = PLAIN): string {
  const { file, line, column, severity, rule, isOld } = problem;
  const message = `${problem.message}${isOld ? ' It was there before this change.' : ''}`;
  const place = paint.bold(`${printable(file)}:${line}:${column}:`);
  return `${place} ${tint(problem, paint)(`${severity}:`)} ${printable(message)} ${paint.dim(`(${rule})`)}`;
}

/** The output line for a problem that was fixed. The line number refers to the text before the fix. */
export function fixedLine({ file, line, message, rule, fix }: Reported, paint: Colors): string {
  const verb = fix?.safe ? paint.green('fixed:') : paint.yellow('fixed by a guess:');
  return `${paint.bold(`${printable(file)}:${line}:`)} ${verb} ${printable(message)} ${paint.dim(`(${rule})`)}`;
}
