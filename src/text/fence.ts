/**
 * Returns a run of at least `least` backticks that is longer than any run in `text`, so it can
 * enclose `text`.
 */
export const backticksAround = (text: string, least: number): string =>
  '`'.repeat(
    (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least),
  );

/** Wraps lines in a fenced code block, with a fence so long that none of the lines can close it. */
export function fenced(language: string, lines: string[]): string {
  const fence = backticksAround(lines.join('\n'), 3);
  return [fence + language, ...lines, fence].join('\n');
}
