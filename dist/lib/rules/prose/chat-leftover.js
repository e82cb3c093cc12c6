import { Document } from '../../lesson/document.js';
import { quote } from '../../text/words.js';
import { ALL_KINDS } from '../rule.js';
import { deleteBlock } from '../support/edits.js';
import { inContent } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
import { rewrite } from '../support/rewrite.js';
/**
 * Matches the citation marks that chat assistants leave in copied text. None of them could be code
 * in any language. U+E200 and U+E201 are private-use characters that enclose a citation.
 */
const CITATION = new RegExp([
    String.raw `(?:&#8203;|\u200b)?:?contentReference\[oaicite:\d+\](?:\{index=\d+\})?`,
    String.raw `\[oai_?cit(?:e|ation):[^\]\n]{0,200}\](?:\([^()\s]{0,500}\))?`,
    String.raw `【[\d:]{1,12}†[^】\n]{0,200}】`,
    String.raw `\ue200[^\ue201\n]{0,300}\ue201`,
    String.raw `(?:file)?cite(?:turn\d+[a-z]+\d+)+`,
    String.raw `\[cite_(?:start|end)\]|\[cite: \d[\d, -]{0,60}\]`,
    String.raw `(?<![\w\])])\[(?:citation|web):\d+\]`,
]
    .map((mark) => ` ?(?:${mark})`)
    .join('|'), 'g');
const SIGNS_OF_CITATION = ['[cit', '[oai', '[web:', 'citeturn', '†', '\ue200'];
const SIGN_OFF = /^(?:let me know if you|(?:would you like|do you want) me to|if you(?:['’]d like| want), I can|(?:I )?hope (?:this|that|it) helps(?=[.!]))\b/i;
function checkCitations({ source }, context) {
    let reportedTo = -1;
    for (const { 0: mark, index } of source.text.matchAll(CITATION)) {
        if (index < reportedTo)
            continue;
        const line = source.lineAt(index);
        const { start, end } = source.lineRange(line);
        reportedTo = end;
        // A citation mark between backticks is shown on purpose, so it is not reported.
        if (source.text.slice(start, index).split('`').length % 2 === 0)
            continue;
        context.report({
            at: { start: index + mark.search(/[^ ]/), end: index + mark.length },
            message: `${quote(mark.trim())} is a chat assistant's citation mark, which learners would see. Delete it.`,
            unsafeFix: rewrite(source, { start, end }, source.text.slice(start, end).replace(CITATION, '').trim()),
        });
    }
}
function signOffOf(document) {
    const { source, kind } = document;
    const last = kind === 'manifest' ? undefined : document.blocks.at(-1);
    return last?.type === 'paragraph' && SIGN_OFF.test(source.line(last.line)) ? last : undefined;
}
function checkSignOff(document, context) {
    const last = signOffOf(document);
    if (!last)
        return;
    const { source, blocks } = document;
    const above = blocks.at(-2);
    context.report({
        at: firstLine(source, last),
        message: "This reads like the end of a chat assistant's reply, and learners would see it. Delete it.",
        unsafeFix: [
            deleteBlock(source, above?.type === 'thematicBreak' ? above.line : last.line, last.endLine),
        ],
    });
}
export const chatLeftover = {
    name: 'chat-leftover',
    summary: 'leftovers from a chat assistant',
    severity: 'warning',
    kinds: ALL_KINDS,
    fixes: { unsafe: 'Deletes it. A lesson about chat assistants may mean to show it.' },
    reason: 'Text that is copied from a chat assistant brings its citation marks, and an offer such as "Would you like me to…" at its end. A mark in backticks is left alone.',
    example: inContent('First in, first out.【4:0†source】', 'First in, first out.'),
    onlyIf: (document) => SIGNS_OF_CITATION.some((sign) => document.source.text.includes(sign)) ||
        signOffOf(document) !== undefined,
    check(document, context) {
        checkCitations(document, context);
        checkSignOff(document, context);
    },
};
