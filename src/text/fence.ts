/** More backticks than stand together anywhere in `text`, and at least `least`. */
export const backticksAround = (text: string, least: number): string =>
  '`'.repeat(
    (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least),
  );

/** A block of code that none of its lines can close. */
export function fenced(language: string, lines: string[]): string {
  const fence = backticksAround(lines.join('\n'), 3);
  return [fence + language, ...lines, fence].join('\n');
}
