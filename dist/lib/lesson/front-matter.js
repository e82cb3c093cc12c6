const DASHES = /^---[ \t]*$/;
export const isFrontMatterFence = (line) => DASHES.test(line);
/** The first `---` line below `line`, or the number of lines if there is none. */
export function nextFence(source, line) {
    let next = line + 1;
    while (next < source.lines.length && !isFrontMatterFence(source.lines[next]))
        next++;
    return next;
}
export function findFrontMatter(source) {
    const open = source.nextFilled(-1);
    if (!isFrontMatterFence(source.line(open)))
        return undefined;
    const close = nextFence(source, open);
    return close < source.lines.length ? { open, close } : undefined;
}
/**
 * Finds the YAML of a manifest. The whole file is YAML, so both `---` lines are optional, and `#`
 * comments may come before the first.
 */
export function findManifestData(source) {
    let first = source.nextFilled(-1);
    while (source.line(first).startsWith('#'))
        first = source.nextFilled(first);
    const open = isFrontMatterFence(source.line(first)) ? first : -1;
    return { open, close: nextFence(source, open) };
}
export const startsWithYamlKey = (line) => /^(?:[\w-]+|'[\w -]+'|"[\w -]+")[ \t]*:(?:\s|$)/.test(line);
