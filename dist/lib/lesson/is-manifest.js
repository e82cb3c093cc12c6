/** Decides whether a README is a manifest, possibly with mistakes, or ordinary prose for people. */
import { isFrontMatterFence, startsWithYamlKey } from './front-matter.js';
import { closesFence, fenceLine, withoutFencedCode } from './markdown/fence.js';
import { isBlank, Source } from './source.js';
import { readYaml } from './yaml/read.js';
/**
 * Builds a pattern for a line that starts with one of these YAML keys, indented by at most three spaces.
 * Four spaces make a Markdown code block, which is probably an example in an ordinary README.
 */
const keyAmong = (names) => new RegExp(`^ {0,3}['"]?(?:${names})['"]?[ \\t]*:`);
const LIST_KEY = keyAmong('insights|exercises|sections|startingPoints');
const NAMING_KEY = keyAmong('name|description');
const OTHER_KEY = keyAmong('slug|type|icon|color|language|core|aspects|availableAspects|learnType|standards|game|section|next|prerequisites');
/**
 * Matches lines that can occur in a manifest without being keys: comments, indented lines, list
 * items, `---` and merge conflict markers.
 */
const FITS_YAML = /^(?:[#\s-]|[<=>]{7})/;
/**
 * Matches a capitalized word such as "Note:" or "TODO:", which is as likely to start a sentence as
 * to be a YAML key.
 */
const LABEL = /^(?!Name|Description)[A-Z]/;
function firstLine(source) {
    let line = source.nextFilled(-1);
    if (isFrontMatterFence(source.line(line)))
        line = source.nextFilled(line);
    if (source.line(line).startsWith('<<<<<<<'))
        line = source.nextFilled(line);
    return source.line(line);
}
/**
 * Whether the text outside code blocks looks like a manifest. It does if a key such as `insights`
 * has a list under it. It also does if it has a typical key such as `name`, and at least as many
 * manifest keys as lines of prose.
 */
function hasManifestKeys({ lines }) {
    let keys = 0;
    let prose = 0;
    let hasTypicalKey = false;
    for (const [index, line] of withoutFencedCode(lines).entries()) {
        if (isBlank(line))
            continue;
        const opensList = LIST_KEY.test(line);
        if (opensList && /:\s*$/.test(line) && /^\s+['"\d-]/.test(lines[index + 1] ?? ''))
            return true;
        hasTypicalKey ||= opensList || NAMING_KEY.test(line);
        if (opensList || NAMING_KEY.test(line) || OTHER_KEY.test(line))
            keys++;
        else if (!FITS_YAML.test(line) && !startsWithYamlKey(line))
            prose++;
    }
    return hasTypicalKey && keys >= prose;
}
/**
 * Finds the fence around a manifest that was pasted as a code block, for example from a chat
 * assistant. One line of other text is allowed on each side.
 */
export function fenceAroundManifest(source) {
    const first = source.nextFilled(-1);
    const isReply = /^[^#].*:\s*$/.test(source.line(first)) && !startsWithYamlKey(source.line(first));
    const line = isReply ? source.nextFilled(first) : first;
    const fence = fenceLine(source.line(line));
    if (!fence)
        return undefined;
    let endLine = line + 1;
    while (endLine < source.lines.length && !closesFence(source.line(endLine), fence.marks))
        endLine++;
    const isAll = source.nextFilled(source.nextFilled(endLine)) >= source.lines.length;
    return isAll && hasManifestKeys(new Source(source.slice(line + 1, endLine - 1)))
        ? { line, endLine }
        : undefined;
}
export function isManifest(source) {
    if (fenceAroundManifest(source))
        return true;
    const first = firstLine(source);
    if (!startsWithYamlKey(first))
        return hasManifestKeys(source);
    if (!LABEL.test(first) || hasManifestKeys(source))
        return true;
    return isFrontMatterFence(source.line(source.nextFilled(-1))) || !readYaml(source.text).fault;
}
