/**
 * Returns a run of at least `least` backticks that is longer than any run in `text`, so it can
 * enclose `text`.
 */
export const backticksAround = (text, least) => '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
/** Wraps lines in a fenced code block, with a fence so long that none of the lines can close it. */
export function fenced(language, lines) {
    const fence = backticksAround(lines.join('\n'), 3);
    return [fence + language, ...lines, fence].join('\n');
}
