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
/** As in the published compiler, the fence is longer than any run of backticks in the code. */
function inlineCode(node, parent, state, info) {
    const printed = TABLES.handlers.inlineCode(node, parent, state, info);
    const longest = (node.value.match(/`+/g) ?? []).reduce((a, b) => (b.length > a.length ? b : a), '');
    return printed.replace(/^`+|`+$/g, `${longest}\``);
}
/** Two spaces, which also stay a break where a footnote's text is cut out after them. */
const hardBreak = (node, parent, state, info) => defaultHandlers.break(node, parent, state, info).replace('\\', '  ');
/** The published parser makes a reference of any `[text]`, defined or not, so it prints as typed. */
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
            // A list built by hand is tight unless it says otherwise.
            if (parent.type === 'list' && !parent.spread)
                return 0;
            // Items with gaps and the answers below them are one list in the text, with one bullet.
            if (right.type === 'list' && right.answers)
                state.bulletLastUsed = undefined;
            return left.type === 'questionHeadline' ? 2 : undefined;
        },
    ],
};
const print = (children, options = OPTIONS) => toMarkdown(withoutFalseEmphasis({ type: 'root', children })[0], options);
/** A gap that differs only in its middle, so that escapes and table columns around it print alike. */
const MARKED = { ...OPTIONS, handlers: { ...OPTIONS.handlers, ...gapHandlers('?,?') } };
/** Printed text cannot tell a gap from any other `???`. The gaps are where two printings differ. */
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
/** Text printed from the nodes themselves. */
export const printedTexts = {
    blocks: (nodes) => print(nodes),
    parts: (nodes) => printParts(nodes),
    heading(node) {
        // As a heading's text, a leading "1." or "-" needs no escape.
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
