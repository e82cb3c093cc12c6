import { quote } from '../../text/words.js';
import { MARKDOWN_KINDS } from '../rule.js';
import { addressFault, isSwapped } from '../support/address.js';
import { inContent } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
import { definitionsOf } from './definitions.js';
import { wellFormedProse } from './filters.js';
import { answerLines } from './passages.js';
const WORDS_AS_ADDRESS = /\](?<!:\/\/\S{1,200}\])\(([\w -]{1,40})\)/g;
const PLACEHOLDER = /\b(?:link|url|address|here|todo|tbd|placeholder)\b/i;
const IMAGE_FILE = /\.(?:png|jpe?g|gif|svg|webp)$/i;
/**
 * An address with `/blob/` or `/wiki/` may end in `.png`, but it leads to a page about the picture,
 * and not to the picture itself.
 */
const PAGE_OF_A_FILE = /\/(?:blob|wiki)\//;
const IF_CODE = ' If this is code, put it in backticks.';
const REACH = 500;
/**
 * Returns the problem with the address at `at`, if it has one. The range may include angle brackets
 * around the address.
 */
function faultAt({ source }, at, noun) {
    const isEnclosed = source.text[at.start] === '<' && source.text[at.end - 1] === '>';
    const inner = isEnclosed ? { start: at.start + 1, end: at.end - 1 } : at;
    // Markdown removes the backslash of an escape such as `\_`, so the address is checked without it.
    const url = source.text.slice(inner.start, inner.end).replace(/\\(?=[!-/:-@[-`{-~])/g, '');
    const fault = addressFault(url.replaceAll(' ', '%20'), noun);
    // In `<…>` the author has shown exactly where the address ends, so punctuation at its end is
    // accepted. The exception is a closing quote that belongs outside the `>`, as in
    // `"<https://example.org">`.
    const isExact = isEnclosed && source.text[at.start - 1] !== url.at(-1);
    if (!fault || (isExact && fault.meant && url.startsWith(fault.meant)))
        return undefined;
    const unsafeFix = fault.meant ? rewrite(source, inner, fault.meant) : [];
    return { at, message: fault.message, unsafeFix };
}
/**
 * Checks an autolink such as `<https://example.org>`. Markdown also takes `<std::vector>` for an
 * autolink, so the message may suggest backticks.
 */
function autolinkFault(document, passage, span) {
    const fault = faultAt(document, passage.at(span.start, span.end), 'link');
    if (!fault || span.url?.startsWith('mailto:'))
        return undefined;
    return span.url?.includes('//') ? fault : { ...fault, message: fault.message + IF_CODE };
}
function inlineFault(document, passage, span) {
    const { source } = document;
    const { text } = passage;
    const isImage = span.kind === 'image';
    const { label, address } = span;
    if (!label || !address)
        return undefined;
    const fault = faultAt(document, passage.at(address.start, address.end), isImage ? 'image' : 'link');
    const [name, url] = [text.slice(label.start, label.end), text.slice(address.start, address.end)];
    const open = label.start - 1;
    const whole = passage.at(open, span.end);
    if (fault && isSwapped(name, url)) {
        const message = 'The name goes first, and the address in round brackets: [name](address).';
        return { at: whole, message, unsafeFix: rewrite(source, whole, `[${url}](${name})`) };
    }
    // Brackets right after a name may be code rather than a link, as in `handlers[0](event)`.
    const mayBeCode = !isImage && /[\w\])]/.test(text[open - 1] ?? '') && !fault?.unsafeFix?.length;
    if (fault)
        return mayBeCode ? { ...fault, message: fault.message + IF_CODE } : fault;
    if (isImage)
        return undefined;
    // The answer-empty rule reports a link with no name in an answer, so this rule does not.
    if (name.trim() === '' && !passage.isAnswer) {
        const message = 'This link has no name, so nothing shows. Type one between [ and ].';
        return { at: whole, message };
    }
    if (!IMAGE_FILE.test(url))
        return undefined;
    if (!/(?<!\S)! $/.test(text.slice(Math.max(0, open - 3), open))) {
        // A link to a picture is reported only if it is a paragraph of its own. In a sentence, a list
        // or a heading, the author most likely wants a link.
        const standsAlone = open === 0 &&
            span.end === text.trimEnd().length &&
            passage.leaf.column === 0 &&
            !name.startsWith('!');
        const message = 'This is a link to a picture. To show the picture, start it with a !.';
        return standsAlone && !PAGE_OF_A_FILE.test(url)
            ? { at: whole, message, unsafeFix: rewrite(source, passage.at(open, open), '!') }
            : undefined;
    }
    const at = passage.at(open - 2, open);
    const message = 'With a space after the !, this is a link and not an image. Delete the space.';
    return { at, message, unsafeFix: rewrite(source, at, '!') };
}
/**
 * Reports a spare `)` or a nature (the kind of a link, such as `{article}`) right after a link.
 * Learners would see either one as text.
 */
function junkAfter(document, passage, { end }, natures) {
    const [typed, nature] = /^\)|^\{(\w+)\}/.exec(passage.text.slice(end, end + 30)) ?? [];
    if (!typed)
        return undefined;
    const isMeant = nature
        ? !natures.includes(nature)
        : passage.prose.slice(Math.max(0, end - REACH), end).includes('(');
    if (isMeant)
        return undefined;
    const at = passage.at(end, end + typed.length);
    const cause = nature ? 'Only an entry under "links" has a nature' : 'The link is already closed';
    return {
        at,
        message: `${cause}, so ${quote(typed)} is shown as typed. Delete it.`,
        unsafeFix: rewrite(document.source, at, ''),
    };
}
/**
 * Reports a placeholder such as `[name](link here)`. Markdown makes no link of it, because of the
 * space, so the checks on links never see it.
 */
function checkPlaceholders(passage, context) {
    for (const { 1: words = '', index } of passage.prose.matchAll(WORDS_AS_ADDRESS)) {
        if (!PLACEHOLDER.test(words))
            continue;
        const at = passage.at(index + 2, index + 2 + words.length);
        context.report({
            at,
            message: `${quote(words)} is not a web address. Type one that starts with https://.`,
        });
    }
}
function checkDefinitions(document, context) {
    for (const [label, definitions] of definitionsOf(document)) {
        for (const { line, at } of definitions) {
            // A definition such as `[1]: Text` may be a mistyped footnote or an answer, and other rules
            // report those.
            const isFootnote = label.startsWith('^') || (/^\d+$/.test(label) && document.readingAt(line) === 'footnotes');
            const fault = !isFootnote && !answerLines(document).has(line) && faultAt(document, at, 'link');
            if (fault)
                context.report(fault);
        }
    }
}
export const linkAddress = {
    name: 'link-address',
    summary: 'a link with no full web address',
    severity: 'warning',
    kinds: MARKDOWN_KINDS,
    fixes: {
        unsafe: 'Adds or corrects the scheme, drops stray marks, or swaps name and address. The new address is not opened to test it, so it is a guess.',
    },
    reason: 'In the app, a link or an image needs a full web address. It leads nowhere if its address is a `#` anchor, a file path or a placeholder, lacks `https://`, or ends in a stray mark.',
    example: inContent('See [queues](www.example.org/queues).', 'See [queues](https://www.example.org/queues).'),
    skips: wellFormedProse,
    check(document, context) {
        for (const passage of context.passages()) {
            checkPlaceholders(passage, context);
            for (const span of passage.spans('target', 'image')) {
                const faultOf = span.label ? inlineFault : autolinkFault;
                const finding = faultOf(document, passage, span) ??
                    junkAfter(document, passage, span, context.known.linkNatures);
                if (finding)
                    context.report(finding);
            }
        }
        checkDefinitions(document, context);
    },
};
