import { isHeading } from '../../lesson/grammar.js';
import { codeRange } from '../../lesson/markdown/block-text.js';
import { replaceLine } from '../../lesson/source.js';
import { withoutStrings } from '../code/lexer.js';
import { masked } from '../prose/passages.js';
import { fixWith, MARKDOWN_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { nameLookAlike, ODD_SPACES, withoutZeroWidth } from '../support/look-alikes.js';
import { leavesOfType, sectionLike } from '../support/markdown.js';
import { rewrite } from '../support/rewrite.js';
const ANY = new RegExp(`[${ODD_SPACES}\\uff03\\uff1f]`);
const SPACES = new RegExp(`[ \\t${ODD_SPACES}]+`, 'g');
const HEADING = new RegExp(`^([ ${ODD_SPACES}]{0,3}([#\\uff03]{1,6})[ \\t${ODD_SPACES}]+)(.*)$`);
const WIDE_GAP = /\uff1f{3}/g;
function inHeading(document, line) {
    const text = document.source.line(line);
    const [, lead, marks = '', rest = ''] = HEADING.exec(text) ?? [];
    if (!lead)
        return undefined;
    const plain = withoutZeroWidth(rest).replace(SPACES, ' ').trim();
    const namesSection = marks.length === 2 && sectionLike(plain) !== undefined;
    const lookAlike = nameLookAlike(namesSection ? text : lead);
    const section = document.sectionAt(line);
    if (!lookAlike || (document.readingAt(line) === 'game' && !namesSection))
        return undefined;
    const fixed = `${'#'.repeat(marks.length)} ${namesSection ? plain : rest}`;
    const isHeadline = section === undefined && !document.blocks.some((block) => isHeading(block, 1));
    const isQuizHeadline = section === 'Quiz' &&
        !document.questions.some(({ name, headline }) => name === 'Quiz' && headline);
    // The fix is safe only where the lesson needs this heading. Elsewhere the author may have typed
    // the odd space on purpose, to keep a # from starting a heading.
    const isNeeded = namesSection || isHeadline || isQuizHeadline;
    return {
        message: `This heading holds ${lookAlike}, which only looks like the plain character. Type it again.`,
        severity: isNeeded ? 'error' : 'warning',
        ...fixWith(fixed === text ? [] : [replaceLine(line, fixed)], isNeeded),
    };
}
const ODD_SPACE = new RegExp(`[${ODD_SPACES}]`, 'g');
/**
 * Reports a look-alike space in a code block. Strings, comments and blocks of plain text or output
 * are skipped, since any character may be meant there.
 */
function inCode({ source }, leaf) {
    const range = codeRange(source, leaf);
    const code = source.text.slice(range.start, range.end);
    const language = leaf.fence?.language ?? '';
    if (/^(?:plain-?text|plain|te?xt|md|markdown|pseudo|output|console)$/i.test(language))
        return undefined;
    const bare = withoutStrings(code, language) ?? code.replace(/\S.*/g, masked);
    const index = bare.search(ODD_SPACE);
    if (index < 0)
        return undefined;
    const plain = code.replace(ODD_SPACE, (space, at) => bare[at] === space ? ' '.repeat(withoutZeroWidth(space).length) : space);
    return {
        at: { start: range.start + index, end: range.start + index + 1 },
        message: `This code holds ${nameLookAlike(bare[index])}, and fails when it is copied. Type plain spaces.`,
        severity: 'warning',
        unsafeFix: rewrite(source, range, plain),
    };
}
export const lookAlike = {
    name: 'look-alike',
    summary: 'a character that only looks like markup',
    severity: 'error',
    fixes: {
        safe: 'Types the plain character, if the lesson would otherwise lack a section, a headline or a gap.',
        unsafe: 'The same anywhere else, where the character may be meant.',
    },
    kinds: MARKDOWN_KINDS,
    reason: 'Pasted text brings characters that look like a space, `#` or `?` and are not: a non-breaking space (U+00A0) after `##`, or the full-width marks (U+FF1F) below. In a heading or a gap they change the meaning, though the text looks right. In code, in an ordinary subheading, or beside a valid gap, this is a warning.',
    example: inPractice('The \uff1f\uff1f\uff1f item leaves first.\n\n- oldest\n- newest', 'The ??? item leaves first.\n\n- oldest\n- newest'),
    onlyIf: ({ source }) => ANY.test(source.text),
    check(document, context) {
        const { source } = document;
        for (const leaf of leavesOfType(document, 'code')) {
            const finding = inCode(document, leaf);
            if (finding)
                context.report(finding);
        }
        for (let line = document.bodyLine; line < source.lines.length; line++) {
            const text = source.line(line);
            const finding = !document.isCode(line) && inHeading(document, line);
            if (finding)
                context.report({ at: source.lineRange(line), ...finding });
            const gap = text.search(WIDE_GAP);
            const question = gap >= 0 && document.questions.findLast(({ heading }) => (heading?.line ?? -1) < line);
            if (finding || !question || document.readingAt(line) !== 'question')
                continue;
            // After Chinese, Japanese or Korean text, full-width question marks are ordinary punctuation.
            const isPunctuation = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u.test(text[gap - 1] ?? '');
            const isOnlyGap = question.correct === 0;
            if (isPunctuation && !isOnlyGap)
                continue;
            context.report({
                at: { start: source.offset(line, gap), end: source.offset(line, gap + 3) },
                message: 'This gap is made of full-width question marks (U+FF1F). Type ??? with plain ones.',
                severity: isOnlyGap ? 'error' : 'warning',
                ...fixWith([replaceLine(line, text.replace(WIDE_GAP, '???'))], isOnlyGap && !isPunctuation),
            });
        }
    },
};
