import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { MASK } from '../../lesson/markdown/prose.js';
import { insertLines } from '../../lesson/source.js';
import { quote } from '../../text/words.js';
import { citing, MARKDOWN_KINDS } from '../rule.js';
import { inContent } from '../support/example.js';
import { leavesOfType, perDocument } from '../support/markdown.js';
import { rewrite } from '../support/rewrite.js';
import { definitionsOf } from './definitions.js';
import { masked } from './passages.js';
/**
 * Matches a reference link, `[name][label]`, `[label][]` or `[label]`, and the same forms of an
 * image.
 */
const REFERENCE = /(!?)\[((?:[^[\]]|\[\d+\]){0,300})\](?:\[([^[\]]{0,300})\])?(?!\()/g;
/**
 * Maps each line to the first line of the section, answer or footnote that holds it. Each of those
 * is a separate text in the JSON.
 */
const partsOf = perDocument(({ source, outline, questions, footnotes }) => {
    const parts = new Uint32Array(source.lines.length);
    const starts = [
        ...outline.sections.map(({ heading }) => heading),
        ...questions.flatMap(({ answers }) => answers),
        ...footnotes,
    ];
    for (const { line } of starts)
        parts[line] = line;
    for (let line = 1; line < parts.length; line++)
        parts[line] ||= parts[line - 1];
    return parts;
});
const labelsByPart = perDocument((document) => {
    const parts = partsOf(document);
    return new Set([...definitionsOf(document)].flatMap(([label, definitions]) => definitions.map(({ line }) => `${parts[line]} ${label}`)));
});
/**
 * Returns the passage with its code, HTML, inline addresses and escaped brackets masked, so that
 * only real reference links can match.
 */
function withReferences(passage) {
    let shown = '';
    for (const { kind, start, end } of passage.spans('code', 'html', 'target')) {
        const typed = passage.text.slice(start, end);
        if (kind === 'target' && typed.endsWith(']'))
            continue;
        shown += passage.text.slice(shown.length, start) + masked(typed);
    }
    return (shown + passage.text.slice(shown.length)).replace(/\\[[\]\\!]/g, MASK + MASK);
}
const DEFINITION_LINE = /^[ >]*\[([^[\]^]{1,300})\]: +<?(?:https?:\/\/|www\.)\S+(?: +["'(].*)?$/;
/**
 * Finds the link definitions that Markdown reads as text, because no blank line separates them from
 * the paragraph above. Returns their lines by label.
 */
const swallowedDefinitions = perDocument((document) => {
    const lines = new Map();
    for (const { line: first, endLine } of leavesOfType(document, 'paragraph')) {
        for (let line = first + 1; line <= endLine; line++) {
            const label = DEFINITION_LINE.exec(document.source.line(line))?.[1];
            if (label)
                lines.set(normalizeIdentifier(label), line);
        }
    }
    return lines;
});
function checkSwallowed(document, context) {
    const { source } = document;
    const lines = new Set(swallowedDefinitions(document).values());
    for (const line of lines) {
        if (lines.has(line - 1))
            continue;
        context.report({
            at: source.lineRange(line),
            message: 'With no blank line above it, this definition is text, and makes no link. Add a blank line.',
            unsafeFix: [insertLines(line, /^[ >]*/.exec(source.line(line))[0].trimEnd())],
        });
    }
}
function findingOf(document, passage, match) {
    const { source } = document;
    const { text } = passage;
    const { 0: whole, 1: bang = '', 2: name = '', 3: label, index } = match;
    const at = passage.at(index, index + whole.length);
    const nameEnd = index + bang.length + name.length + 2;
    const typed = label
        ? text.slice(nameEnd + 1, nameEnd + 1 + label.length)
        : text.slice(nameEnd - 1 - name.length, nameEnd - 1);
    const key = normalizeIdentifier(typed);
    if (key.startsWith('^'))
        return undefined;
    const [definition] = definitionsOf(document).get(key) ?? [];
    if (definition) {
        const part = partsOf(document)[source.lineAt(at.start)];
        if (labelsByPart(document).has(`${part} ${key}`))
            return undefined;
        // A bare number such as `[1]` is a footnote reference, even if a link definition has the same
        // label.
        if (label === undefined && /^\d+$/.test(key))
            return undefined;
        return {
            at,
            message: citing(definition.line, (onLine) => `${quote(typed)} is defined ${onLine}, but each section, answer and footnote is shown alone, so this link is dead. Type the address here: [name](address).`),
            unsafeFix: rewrite(source, at, `${text.slice(index, nameEnd)}(${definition.destination})`),
        };
    }
    const message = swallowedDefinitions(document).has(key)
        ? undefined
        : undefinedBecause(passage, match);
    return message === undefined ? undefined : { at, message };
}
/**
 * Returns the message for a reference whose label is defined nowhere. To avoid false alarms,
 * brackets that could be code or a footnote get no message.
 */
function undefinedBecause(passage, match) {
    const { 0: whole, 1: bang, 2: name = '', 3: label = '', index } = match;
    const end = index + whole.length;
    // Brackets that touch the text before them are most likely code, as in `grid[row][column]` or
    // `vec![a]`.
    if (/[^\s(*_]/.test(passage.text[index - 1] ?? '') || passage.isAnswer)
        return undefined;
    // The link-brackets rule reports an address in the wrong brackets, so this rule does not.
    const hasAddress = /:\/\/|www\./.test(whole) || /^\s*[([{（!\]]|^\S*:\/\//.test(passage.text.slice(end, end + 12));
    if (hasAddress || /^\d*$/.test(name))
        return undefined;
    if (bang)
        return 'This image has no address. Type it as ![description](address).';
    const isPhrase = /\p{L}{3}/u.test(name) && name.includes(' ');
    const isName = /^\p{L}[\p{L}\d -]+$/u.test(label) && !/^.-.$/.test(label);
    if (!isPhrase || !isName)
        return undefined;
    return `Nothing defines ${quote(label)}, so this is not a link. Type it as [name](address), or put it in backticks if it is code.`;
}
export const linkReference = {
    name: 'link-reference',
    summary: 'a link defined in another section',
    severity: 'warning',
    kinds: MARKDOWN_KINDS,
    fixes: {
        unsafe: 'Types the address that is defined elsewhere in place. The brackets may be meant as text. Puts a blank line above a definition.',
    },
    reason: 'Each section, answer and footnote is a text of its own in the JSON. `[name][label]` is a link only where the same text holds `[label]: address`.',
    example: inContent('See [queues][q].\n\n---\n\n## Exercise\n\nBuild one.\n\n[q]: https://example.org', 'See [queues](https://example.org).\n\n---\n\n## Exercise\n\nBuild one.\n\n[q]: https://example.org'),
    onlyIf: ({ source }) => /\][:[]|!\[[^[\]]*(?:\[|\](?!\())/.test(source.text),
    check(document, context) {
        checkSwallowed(document, context);
        for (const passage of context.passages()) {
            for (const match of withReferences(passage).matchAll(REFERENCE)) {
                const finding = findingOf(document, passage, match);
                if (finding)
                    context.report(finding);
            }
        }
    },
};
