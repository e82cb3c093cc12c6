import { gfmStrikethroughToMarkdown } from 'mdast-util-gfm-strikethrough';
import { gfmTableToMarkdown } from 'mdast-util-gfm-table';
import { gfmTaskListItemToMarkdown } from 'mdast-util-gfm-task-list-item';
import { defaultHandlers, toMarkdown, } from 'mdast-util-to-markdown';
import { GAP } from '../../lesson/grammar.js';
import { oneLine } from '../../lesson/markdown/block-text.js';
import { markerHandlers, withoutFalseEmphasis, withoutNeedlessEscapes } from './as-typed.js';
const TABLES = gfmTableToMarkdown();
function text(node, parent, state, info) {
    const printed = defaultHandlers.text(node, parent, state, info);
    if (state.stack.includes('label'))
        return printed;
    return withoutNeedlessEscapes(printed, node, state.stack.includes('tableCell'));
}
/**
 * Wraps inline code in more backticks than the longest run of backticks inside the code, as Enki's
 * published compiler does.
 */
function inlineCode(node, parent, state, info) {
    const printed = TABLES.handlers.inlineCode(node, parent, state, info);
    const longest = (node.value.match(/`+/g) ?? []).reduce((a, b) => (b.length > a.length ? b : a), '');
    return printed.replace(/^`+|`+$/g, `${longest}\``);
}
/**
 * Prints a hard line break as two spaces and not as a backslash, which could become visible text
 * when the section is later split into footnotes.
 */
const hardBreak = (node, parent, state, info) => defaultHandlers.break(node, parent, state, info).replace('\\', '  ');
/**
 * Prints a reference link without escaping its brackets, because Enki's published parser turns any
 * `[text]` into a reference, even an undefined one.
 */
function reference(node, _, state, info) {
    const around = { ...info, before: '[', after: ']' };
    const label = node.type === 'linkReference'
        ? `[${state.containerPhrasing(node, around)}]`
        : `![${state.safe(node.alt, around)}]`;
    if (node.referenceType === 'full')
        return `${label}[${state.safe(state.associationId(node), around)}]`;
    return node.referenceType === 'collapsed' ? `${label}[]` : label;
}
const gapHandlers = (gap) => ({
    questionGap: () => gap,
    questionCode(node, parent, state, info) {
        const lines = node.children?.map(({ children }) => children.map((part) => (part.type === 'questionGap' ? gap : part.value)).join(''));
        const value = lines?.join('\n') ?? node.value?.replaceAll(GAP, gap) ?? '';
        const { lang, meta } = node;
        return defaultHandlers.code({ type: 'code', lang, meta, value }, parent, state, info);
    },
});
const headingOf = (depth) => ({ children }, parent, state, info) => defaultHandlers.heading({ type: 'heading', depth, children }, parent, state, info);
const OPTIONS = {
    bullet: '-',
    emphasis: '*',
    rule: '-',
    fences: true,
    extensions: [TABLES, gfmStrikethroughToMarkdown(), gfmTaskListItemToMarkdown()],
    handlers: {
        ...markerHandlers,
        text,
        inlineCode: Object.assign(inlineCode.bind(null), { peek: () => '`' }),
        break: hardBreak,
        linkReference: Object.assign(reference.bind(null), { peek: () => '[' }),
        imageReference: Object.assign(reference.bind(null), { peek: () => '!' }),
        headline: headingOf(1),
        questionHeadline: headingOf(3),
        ...gapHandlers(GAP),
    },
    join: [
        (left, right, parent, state) => {
            // A list is printed without blank lines between its items unless `spread` is true. A list that
            // was built by hand may have no `spread` property at all.
            if (parent.type === 'list' && !parent.spread)
                return 0;
            // A question may end in a list with gaps. In the source, that list and the answers below it are
            // one list. Resetting `bulletLastUsed` stops the printer from giving the answers a different
            // bullet.
            if (right.type === 'list' && right.answers)
                state.bulletLastUsed = undefined;
            return left.type === 'questionHeadline' ? 2 : undefined;
        },
    ],
};
const print = (children, options = OPTIONS) => toMarkdown(withoutFalseEmphasis({ type: 'root', children })[0], options);
/**
 * These options print each gap as `?,?`. That has the same length and outer characters as `???`, so
 * the surrounding escapes and table columns do not change.
 */
const MARKED = { ...OPTIONS, handlers: { ...OPTIONS.handlers, ...gapHandlers('?,?') } };
/**
 * Prints nodes and splits the text at the gaps. A gap looks like any other `???` once printed, so
 * the nodes are printed twice, with different gap text, and the two results are compared.
 */
function printParts(children) {
    const [plain, marked] = [print(children), print(children, MARKED)];
    const parts = [];
    let from = 0;
    for (let middle = 0; middle < plain.length; middle++) {
        if (plain[middle] === marked[middle])
            continue;
        parts.push(plain.slice(from, middle - 1));
        from = middle - 1 + GAP.length;
    }
    parts.push(plain.slice(from));
    return parts;
}
/** The implementation of `Texts` for an mdast tree. It gets text by printing the nodes as Markdown. */
export const printedTexts = {
    blocks: (nodes) => print(nodes),
    parts: (nodes) => printParts(nodes),
    heading(node) {
        // The text is printed inside a heading, so that the printer does not escape a leading "1." or
        // "-".
        const printed = print([
            { type: 'heading', depth: 3, children: node.children.map(onOneLine) },
        ]);
        return oneLine(printed.slice('###'.length).replaceAll('&#xA;', '\n'));
    },
};
export function printedAnswer({ children, checked }) {
    const box = typeof checked === 'boolean' ? `[${checked ? 'x' : ' '}] ` : '';
    return (box + print(children)).trim();
}
const onOneLine = (node) => node.type === 'break' ? { type: 'text', value: ' ' } : node;
