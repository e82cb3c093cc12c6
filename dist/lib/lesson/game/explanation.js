/**
 * Reads a round's explanation, from `%exp` to `%`. If the `%` is missing, the explanation ends
 * where the author most likely meant it to.
 */
import { nearest } from '../../text/nearest.js';
import { insertLines, replaceLine } from '../source.js';
import { CLOSER, hasInvisibleCharacter, isBareFence, isBullet, isCloser, isDivider, isFence, isFilled, isOpener, matches, OPENER, } from './lines.js';
const LONGEST_MARKER = '## %explanation:'.length;
/** The characters to ignore when recognizing a mistyped `%exp`, such as `\%exp` or `## %exp:`. */
const AROUND_WORD = /[%\\#:\s]/g;
/** Matches mistyped forms of the closing `%`, such as `%%`, `%end` and `/%`. */
const MISSPELT_CLOSER = /^(?:[\\/]|#+ )?%[%/. ]?(?:end|exp)?%?$/i;
/**
 * Matches the colon in `%exp: text`, which is dropped. In `%exp :hover` the colon is part of the
 * text, so it does not match.
 */
const COLON_AFTER_OPENER = /^(?::(?!:)|\s+:(?!\S))/;
/**
 * Matches a closing `%` at the end of a line of text. After a digit, as in `50%`, the sign is a
 * percentage instead.
 */
const JOINED_CLOSER = /[^\d%]%$/;
const isMisspeltOpener = ({ bare }) => {
    if (bare.length > LONGEST_MARKER || !(bare.includes('%') || bare === 'exp'))
        return false;
    const word = bare.replace(AROUND_WORD, '');
    return nearest(word, ['exp', 'explain', 'explanation'], 1) !== undefined;
};
const isNearOpener = (line) => line.bare.startsWith(OPENER) || isMisspeltOpener(line);
/**
 * Whether a closing `%` comes below `line`, before the next `%exp` (even a mistyped one) and the
 * next divider.
 */
export function hasCloserAhead(lines, line) {
    const closer = lines.next(isCloser, line);
    return closer < lines.next(isNearOpener, line) && closer < lines.next(isDivider, line);
}
/**
 * Whether `line` starts an explanation. A line that only resembles `%exp` could be code, so it
 * counts only if a closing `%` follows, or if it is `%exp` with a space and text after it.
 */
export function opensExplanation(lines, line) {
    const here = lines.at(line);
    if (isOpener(here))
        return true;
    if (isCloser(here)) {
        const below = lines.below(line);
        return !isCloser(below) && !isFence(below) && hasCloserAhead(lines, line);
    }
    if (!isNearOpener(here))
        return false;
    return hasCloserAhead(lines, line) || here.bare.startsWith(`${OPENER} `);
}
function scan(lines, first, limit) {
    const found = {};
    let hiddenCloser;
    for (let line = first; line < limit; line++) {
        const here = lines.at(line);
        if (isCloser(here))
            return { ...found, closer: line };
        if (isDivider(here))
            found.divider ??= line;
        if (!isFence(here))
            continue;
        const partner = lines.partner(line);
        if (partner >= limit || !isBareFence(lines.at(partner))) {
            found.looseFence ??= line;
            continue;
        }
        const closer = lines.next(isCloser, line);
        if (closer < partner)
            hiddenCloser ??= { ...found, closer, looseFence: line };
        line = partner;
    }
    // A `%` inside a code block is normally code. But the loop found no `%` outside one, so we assume
    // that such a `%` ends the explanation and that the author forgot to close the code block.
    return hiddenCloser ?? found;
}
function closed(lines, closer, found, inTetris) {
    const { divider, looseFence } = found;
    if (looseFence !== undefined) {
        const fence = lines.at(looseFence);
        if (isBareFence(fence) && (lines.next(isFilled, looseFence) === closer || inTetris)) {
            lines.fault('fence-stray', looseFence, lines.deletion(looseFence));
        }
        else {
            lines.fault('fence-unclosed', looseFence, insertLines(closer, fence.marks));
        }
    }
    else if (divider !== undefined && !inTetris) {
        lines.fault('divider-in-round', divider, lines.deletion(divider));
    }
    return { end: closer, endLine: closer };
}
/**
 * Whether the `%exp` on `line` is a typo for the closing `%`. We assume so if no `%` comes between
 * this line and the next `%exp`, although the game has a `%` line somewhere else.
 */
const standsForCloser = (lines, line) => isOpener(lines.at(line)) &&
    lines.next(isCloser, line) >= lines.next(isOpener, line) &&
    lines.next(isCloser, lines.first) < lines.end;
function unclosed(lines, start, bound, inTetris) {
    for (let line = start + 1; line <= bound; line++) {
        const { bare, text } = lines.at(line);
        if (line === bound ? standsForCloser(lines, line) : MISSPELT_CLOSER.test(bare)) {
            lines.fault('closer-misspelt', line, replaceLine(line, CLOSER));
            return { end: line, endLine: line };
        }
        if (line < bound && JOINED_CLOSER.test(bare)) {
            const tail = text.slice(0, text.lastIndexOf(CLOSER)).trimEnd();
            lines.fault('closer-joined', line, replaceLine(line, tail, CLOSER));
            return { end: line, endLine: line, tail };
        }
    }
    let last = lines.previousFilled(bound);
    const isNextItem = inTetris && isOpener(lines.at(bound)) && last > start;
    if (isNextItem)
        last = lines.previousFilled(last);
    const blank = isDivider(lines.at(last + 1)) ? [''] : [];
    lines.fault('explanation-unclosed', start, insertLines(last + 1, CLOSER, ...blank));
    return { end: last + 1, endLine: last };
}
/**
 * Returns the line at which the search for the closing `%` stops, which is at the next marker of
 * the same kind as the opening marker on `start`. Without this limit, each explanation could search
 * the rest of the game, which would take quadratic time.
 */
function searchLimit(lines, start) {
    const opener = lines.at(start);
    if (isCloser(opener))
        return lines.next(isCloser, start) + 1;
    return lines.next(isOpener(opener) ? isOpener : isNearOpener, start);
}
function findEnding(lines, start, sideMarks) {
    const limit = searchLimit(lines, start);
    const found = scan(lines, start + 1, limit);
    const inTetris = sideMarks !== undefined;
    if (found.closer !== undefined)
        return closed(lines, found.closer, found, inTetris);
    const { divider, looseFence = limit } = found;
    const endsSide = inTetris && matches(lines.at(looseFence), sideMarks);
    const bound = inTetris ? (endsSide ? looseFence : limit) : (divider ?? limit);
    return unclosed(lines, start, bound, inTetris);
}
const joinText = (text) => text
    .slice(Math.max(0, text.findIndex((line) => line.trim() !== '')))
    .join('\n')
    .trimEnd();
/** Reports a `%exp` or `%` marker that is indented or contains invisible characters. */
function checkMarkers(lines, start, closer, text) {
    if (lines.at(start).indent > 0) {
        const blank = isBullet(lines.at(start - 1)) ? [''] : [];
        const insert = [...blank, OPENER, ...text, CLOSER];
        lines.fault('marker-indented', start, { line: start, remove: closer - start + 1, insert });
        return;
    }
    for (const line of [start, closer]) {
        const marker = lines.at(line);
        const edit = replaceLine(line, marker.bare);
        if (hasInvisibleCharacter(marker))
            lines.fault('marker-unseen', line, edit);
        else if (marker.indent > 0)
            lines.fault('marker-indented', line, edit);
    }
}
const isSentence = ({ kind, bare }) => kind === 'text' && /\s.*[.!?]$/.test(bare.slice(-200));
/**
 * Reports an explanation with no text. If sentences follow the closing `%`, the author probably
 * meant them as the explanation, so the fix moves them inside. A sentence that has its own `%exp`
 * under it is not moved, because it is the next item of a `tetris` game.
 */
function reportEmpty(lines, start, closer) {
    const first = lines.next(isFilled, closer);
    let last = first - 1;
    while (isSentence(lines.at(last + 1)) && !isOpener(lines.below(last + 1)))
        last++;
    if (last < first)
        return lines.fault('explanation-empty', start, lines.deletion(start, closer));
    const insert = [OPENER, ...lines.outdented(first, last + 1, 0), CLOSER];
    lines.fault('explanation-below', start, { line: start, remove: last - start + 1, insert });
}
/**
 * Reads the explanation that starts on `start`, for which `opensExplanation` must be true. In a
 * tetris game, `sideMarks` is the backticks or tildes of the fence around the items.
 */
export function readExplanation(lines, start, sideMarks) {
    const opener = lines.at(start);
    const head = [];
    if (!isOpener(opener) && (isCloser(opener) || isMisspeltOpener(opener))) {
        lines.fault('opener-misspelt', start, replaceLine(start, OPENER));
    }
    else if (!isOpener(opener)) {
        const joined = opener.bare.slice(OPENER.length).replace(COLON_AFTER_OPENER, '').trimStart();
        if (JOINED_CLOSER.test(joined) && !hasCloserAhead(lines, start)) {
            const text = joined.slice(0, -CLOSER.length).trimEnd();
            lines.fault('closer-joined', start, replaceLine(start, OPENER, text, CLOSER));
            return { line: start, endLine: start, text };
        }
        lines.fault('opener-joined', start, replaceLine(start, OPENER, joined));
        head.push(joined);
    }
    const { end, endLine, tail } = findEnding(lines, start, sideMarks);
    const body = lines.outdented(start + 1, end, opener.indent);
    const text = joinText([...head, ...body, tail ?? '']);
    if (isOpener(opener) && isCloser(lines.at(endLine))) {
        if (text === '')
            reportEmpty(lines, start, endLine);
        else
            checkMarkers(lines, start, endLine, body);
    }
    return { line: start, endLine, text };
}
/** Reads an explanation whose `%exp` line is missing. `hasCloserAhead` must be true for `start`. */
export function readUnopened(lines, start) {
    const endLine = lines.next(isCloser, start);
    lines.fault('opener-missing', start, insertLines(start, OPENER));
    return { line: start, endLine, text: joinText(lines.outdented(start, endLine, 0)) };
}
