import { isFrontMatterFence, nextFence, startsWithYamlKey } from '../../lesson/front-matter.js';
import { fenceAroundManifest } from '../../lesson/is-manifest.js';
import { closesFence, fenceLine } from '../../lesson/markdown/fence.js';
import { deleteLines, insertLines, replaceLine } from '../../lesson/source.js';
import { quote } from '../../text/words.js';
import { YAML_KINDS } from '../rule.js';
import { inOpening } from '../support/example.js';
import { isDashLine, lookAlikeNote } from '../support/look-alikes.js';
import { findSectionOpening } from '../support/markdown.js';
/**
 * Matches the first words of a chat assistant's reply, which an author may have pasted along with
 * the lesson.
 */
const REPLY = /^(?:sure|certainly|of course|absolutely|okay|here(?:['’]s| is| you go)|below is)\b/i;
/**
 * Reports a lesson, or its front matter, that was pasted inside the code fence that opens on line
 * `opener`. The fix removes that fence, and any chat reply around it.
 */
function unwrap(source, first, opener) {
    const { marks } = fenceLine(source.line(opener));
    const mayClose = (line) => closesFence(source.line(line), marks);
    const belowYaml = source.nextFilled(nextFence(source, source.nextFilled(opener)));
    const fences = source.lines.flatMap((text, line) => line > opener && fenceLine(text)?.marks.startsWith(marks) ? [line] : []);
    const wrapsYaml = mayClose(belowYaml);
    const closer = wrapsYaml ? belowYaml : (fences.at(-1) ?? -1);
    const last = wrapsYaml ? closer : source.previousFilled(source.lines.length);
    // If more sections follow the last fence line, that line closes a code block inside the lesson. It does
    // not close the fence around the whole lesson.
    const closes = fences.length % 2 === 1 && mayClose(closer) && !findSectionOpening(source, closer, last);
    const isReply = first < opener || (closes && closer < last);
    return {
        message: isReply
            ? `The lesson is inside a reply and its code block. Delete everything above the opening ---${closes ? ', and everything from the fence that closes the block' : ''}.`
            : `${wrapsYaml ? 'The front matter' : 'The whole lesson'} is inside a code block. Delete this line${closes ? ', and the fence that closes it' : ''}.`,
        unsafeFix: [deleteLines(first, opener), ...(closes ? [deleteLines(closer, last)] : [])],
    };
}
function diagnose(source, first) {
    const text = source.line(first);
    const keyBelow = (line) => startsWithYamlKey(source.line(source.nextFilled(line)));
    const fence = nextFence(source, first);
    const opener = source.previousFilled(fence);
    if (fenceLine(source.line(opener)) &&
        (opener === first || keyBelow(fence)) &&
        !startsWithYamlKey(text) &&
        fence < source.lines.length)
        return unwrap(source, first, opener);
    if (isDashLine(text) && keyBelow(first)) {
        return {
            message: `The front matter must open with exactly ---, not ${quote(text)}.${lookAlikeNote(text)} Type three plain hyphens.`,
            fix: [replaceLine(first, '---')],
        };
    }
    if (text.startsWith('---') && startsWithYamlKey(text.slice(3).trim())) {
        return {
            message: 'The opening --- must stand alone. Start a new line after it.',
            fix: [replaceLine(first, '---', text.slice(3).trim())],
        };
    }
    if (/---|\+\+\+/.test(text) && keyBelow(first) && !startsWithYamlKey(text)) {
        const stray = text.replace('---', '').trim();
        return {
            message: `${quote(stray)} stands ${text.startsWith('---') ? 'after' : 'before'} the opening ---.${lookAlikeNote(text)} Leave only --- on this line.`,
            unsafeFix: [replaceLine(first, '---')],
        };
    }
    if (keyBelow(fence)) {
        const headline = source.lines.slice(first, fence).filter((line) => line.startsWith('# '));
        const close = nextFence(source, fence);
        const isOnlyHeadline = headline.length === 1 && source.nextFilled(first) === fence && close < source.lines.length;
        const edits = [
            deleteLines(first, fence - 1),
            insertLines(close + 1, ...headline.flatMap((line) => ['', line])),
        ];
        return {
            message: `${quote(text)} stands before the opening ---.${lookAlikeNote(text)} The front matter comes first: move this below it, or delete it.`,
            ...(isOnlyHeadline || REPLY.test(text) ? { unsafeFix: edits } : { repair: edits }),
        };
    }
    if (!startsWithYamlKey(text))
        return undefined;
    return {
        message: 'The front matter has no opening ---. Add that line above this one.',
        unsafeFix: [insertLines(first, '---')],
    };
}
function checkManifest(source, context) {
    const fence = fenceAroundManifest(source);
    if (!fence)
        return;
    const [first, last] = [source.nextFilled(-1), source.previousFilled(source.lines.length)];
    context.report({
        at: source.lineRange(first),
        message: 'This manifest is inside a code block. Delete everything except the YAML between its fences.',
        unsafeFix: [
            deleteLines(first, fence.line),
            ...(fence.endLine <= last ? [deleteLines(fence.endLine, last)] : []),
        ],
    });
}
export const frontMatterStart = {
    name: 'front-matter-start',
    summary: 'front matter that opens wrongly',
    severity: 'error',
    required: true,
    reshapes: true,
    kinds: YAML_KINDS,
    fixes: {
        safe: 'Types the opening `---` again, on a line of its own.',
        unsafe: "Adds a missing `---`, drops what shares its line, moves a headline below the front matter, or takes a whole lesson out of its code fence and a chat assistant's reply.",
    },
    reason: 'Front matter counts only when the first line with text is `---` and nothing else. A manifest needs no `---`, but cannot stand in a code block.',
    example: inOpening('\u2014\nauthor: enki\n---\n\n# Queues', '---\nauthor: enki\n---\n\n# Queues'),
    check({ source, kind }, context) {
        const first = source.nextFilled(-1);
        if (kind === 'manifest')
            return checkManifest(source, context);
        const finding = !isFrontMatterFence(source.line(first)) && diagnose(source, first);
        if (finding)
            context.report({ at: source.lineRange(first), ...finding });
    },
};
