import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { fixWith, MARKDOWN_KINDS } from '../rule.js';
import { inContent } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
import { definitionsOf } from './definitions.js';
import { wellFormedProse } from './filters.js';
/**
 * Matches the start of a host name with no scheme, right after a bracket. A `.net`, `.io` or `.dev`
 * host needs a path too, so that a name like `java.io` does not match.
 */
const BARE_HOST = String.raw `(?<=[[({（])(?=(?:[a-z\d-]{1,63}\.){1,4}(?:(?:com|org|edu|gov)(?![\w-]|\.\w|\()|(?:net|io|dev)/))`;
/**
 * Matches a web address in prose that Markdown has not made part of a link. The address may hold
 * round brackets in pairs.
 */
const ADDRESS = new RegExp(String.raw `(?:https?://|\bwww\.|mailto:|${BARE_HOST})(?:[^\s()[\]{}<>（）\ufffc]|\([^\s()[\]]{0,100}\))+`, 'gi');
const REACH = 200;
/** Matches white space, including the `>` that follows a line break inside a block quote. */
const SPACE = String.raw `\s[\s>]*`;
const NAME = String.raw `(?<name>(?:[^[\]]|\[[^[\]]*\])+)`;
const ROUND_NAME = String.raw `(?<name>[^()]+)`;
/** If a link's opening `[` is missing, its name is assumed to be the one word before the `]`. */
const LAST_WORD = String.raw `(?<name>[^\s[\]()!]+)`;
const form = (before, after, problem) => ({
    before: new RegExp(`(?<bang>!?)${before}$`),
    after,
    problem,
});
const ROUND = 'The address goes in round brackets';
const SQUARE = 'The name goes in square brackets';
const FORMS = [
    { ...form(String.raw `\[${NAME}\]\[`, /^\](?!\()/, ROUND), isCertain: true },
    form(String.raw `\[${NAME}\](?:${SPACE}\[|\s*[{（])\s*`, /^\s*[\]}）)](?!\()/, ROUND),
    form(String.raw `\[${NAME}\]\[`, /^\)/, ROUND),
    form(String.raw `\(${ROUND_NAME}\)(?:${SPACE})?\[`, /^\](?!\()/, 'The brackets have changed places'),
    form(String.raw `[({]${ROUND_NAME}[)}]\(`, /^\)/, SQUARE),
    form(String.raw `\[${NAME}\]${SPACE}\(`, /^\)/, 'No space or line break goes between ] and ('),
    form(String.raw `\[${NAME}\]\(\s*`, /^ +["'“‘](?<title>[^"“”()\n]+?)["'”’]?\)/, 'A title goes in straight quotes'),
    form(String.raw `\[${NAME}\][\]!]\(`, /^\)/, 'Nothing goes between ] and ('),
    form(String.raw `\[${NAME}\]\(\s*`, /^(?<rest>(?: +[^\s()]+){1,5}?)\)/, 'An address has no spaces'),
    form(String.raw `\[${NAME}\]\(\s*`, /^[\]}）]?/, 'The closing ) is missing'),
    form(String.raw `\[${NAME}\]\(\(`, /^\)/, 'One ( is too many'),
    form(String.raw `\[${NAME}\]`, /^\)?/, ROUND),
    form(String.raw `\[(?<name>[^[\]()]+?)[)}]?\(`, /^\)(?![^[]*\])\)?/, 'The ] after the name is missing'),
    form(String.raw `[({]${ROUND_NAME}\]\(`, /^\)/, SQUARE),
    form(String.raw `${LAST_WORD}\]\(`, /^\)/, 'The [ before the name is missing'),
    form(String.raw `(?<=^|\s)!(?<name>)\(`, /^\)/, 'An image starts with its description'),
];
const withScheme = (url) => /^(?:https?|mailto):/i.test(url) ? url : `https://${url}`;
/**
 * Joins an address that a space has split. Returns undefined if `rest` looks like the rest of the
 * sentence, and not like the rest of the path.
 */
function addressWith(url, rest) {
    const isPath = /[/.]\w+\/?$/.test(rest) || !rest.trim().includes(' ');
    return isPath ? url + rest.replaceAll(' ', '%20') : undefined;
}
function mistakeAround({ prose, text }, url, index) {
    const from = Math.max(0, index - REACH);
    const before = prose.slice(from, index);
    if (!/[[\]({（]\s*$/.test(before))
        return undefined;
    // An escaped bracket is meant as text.
    if (/\\\[[^[\]]*\]\($/.test(text.slice(from, index)))
        return undefined;
    const after = prose.slice(index + url.length, index + url.length + REACH);
    for (const { problem, isCertain = false, ...patterns } of FORMS) {
        const tail = patterns.after.exec(after);
        const head = tail && patterns.before.exec(before);
        if (!head)
            continue;
        const { bang = '', name = '' } = head.groups;
        // In `[1](…` or `[^1] (…`, the brackets hold a footnote's number or an index, and not a link's
        // name.
        if (/^\^?\d+(?::|$)/.test(name))
            return undefined;
        const { rest, title } = tail.groups ?? {};
        // If the closing bracket is missing, punctuation at the end of the address belongs to the
        // sentence.
        const own = tail[0] === '' ? url.replace(/[.,:;!?*]+$/, '') : url;
        const address = rest ? addressWith(url, rest) : own;
        if (!address)
            continue;
        const start = from + head.index;
        const nameAt = start + head[0].indexOf(name, bang.length);
        const isImage = head[0].startsWith('!') && !(bang && /\w/.test(prose[start - 1] ?? ''));
        return {
            start: bang && !isImage ? start + 1 : start,
            end: index + own.length + tail[0].length,
            meant: `${isImage ? '!' : ''}[${text.slice(nameAt, nameAt + name.length)}](${withScheme(address)}${title ? ` "${title}"` : ''})`,
            problem,
            // Right after a word, the brackets may be array indexes, as in
            // cache[host][https://example.org], so the fix is unsafe there.
            isCertain: isCertain && /^http/.test(url) && !/:\/\//.test(name) && !/\w/.test(prose[start - 1] ?? ''),
        };
    }
    return undefined;
}
/**
 * Finds a link whose name and address are swapped, as in `[https://example.org](the name)`.
 * Markdown makes no link of it when the name has a space, so link-address does not see it.
 */
function swappedAround({ prose, text }, url, index) {
    const from = index + url.length;
    const tail = /^\]\(([^()/\n]+)\)/.exec(prose.slice(from, from + REACH));
    if (prose[index - 1] !== '[' || !tail)
        return undefined;
    const end = from + tail[0].length;
    return {
        start: index - 1,
        end,
        meant: `[${text.slice(from + 2, end - 1)}](${withScheme(url)})`,
        problem: 'The name goes first, and the address in round brackets',
        isCertain: false,
    };
}
export const linkBrackets = {
    name: 'link-brackets',
    summary: 'a malformed link or image',
    severity: 'warning',
    kinds: MARKDOWN_KINDS,
    fixes: {
        safe: 'Turns `[name][https://…]` into `[name](https://…)`.',
        unsafe: 'Puts name and address in their brackets. Where each starts and ends is a guess.',
    },
    reason: 'A link is `[name](address)`, and an image the same after a `!`. With any other brackets, learners see the marks and the bare address.',
    example: inContent('See (queues)[https://example.org/queues].', 'See [queues](https://example.org/queues).'),
    skips: wellFormedProse,
    check(document, context) {
        for (const passage of context.passages()) {
            let reported = 0;
            for (const { 0: url, index } of passage.prose.matchAll(ADDRESS)) {
                const mistake = swappedAround(passage, url, index) ?? mistakeAround(passage, url, index);
                if (!mistake || mistake.start < reported)
                    continue;
                if (definitionsOf(document).has(normalizeIdentifier(url)))
                    continue;
                reported = mistake.end;
                const at = passage.at(mistake.start, mistake.end);
                const form = mistake.meant.startsWith('!') ? '![description](address)' : '[name](address)';
                context.report({
                    at,
                    message: `${mistake.problem}. Type it as ${form}.`,
                    ...fixWith(rewrite(document.source, at, mistake.meant), mistake.isCertain),
                });
            }
        }
    },
};
