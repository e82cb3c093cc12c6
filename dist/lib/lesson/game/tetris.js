/**
 * Reads the game `tetris`, in which the player sends each item to the left or the right side. The text is a
 * line with the labels of the two sides, then fenced blocks that each list items of one side.
 */
import { misspelling } from '../../text/nearest.js';
import { deleteLines, insertLines, replaceLine } from '../source.js';
import { opensExplanation, readExplanation } from './explanation.js';
import { isMinor } from './game.js';
import { isBareFence, isCloser, isDivider, isFence, isFilled, isOpener, matches, } from './lines.js';
import { isNearDivider } from './rounds.js';
export const SIDE_TAGS = { left: 'false', right: 'true' };
const SIDES = ['left', 'right'];
const MISTYPED_CLOSER = /^`{1,2}$/;
const sideOf = (tag) => SIDES.find((side) => SIDE_TAGS[side] === tag);
const areCrossed = ({ left, right }) => sideOf(left.toLowerCase()) === 'right' && sideOf(right.toLowerCase()) === 'left';
class TetrisReader {
    lines;
    labels = { ...SIDE_TAGS };
    rounds = [];
    fences = [];
    sides = new Set();
    /** The line numbers of the opening fences whose tag is not `true` or `false`. */
    untagged = [];
    /** The line number of the most recent closing fence. */
    closer;
    hasText = false;
    constructor(lines) {
        this.lines = lines;
        lines.walk(lines.first, (line) => lines.commentEnd(line) ?? this.readOutside(line));
        for (const line of this.untagged)
            this.reportTag(line);
    }
    readOutside(line) {
        const { lines } = this;
        const here = lines.at(line);
        if (isNearDivider(here)) {
            lines.fault('divider-between-sides', line, lines.deletion(line));
            return line;
        }
        const isFirst = !this.hasText;
        this.hasText = true;
        if (isFence(here))
            return this.readFence(line);
        const fence = lines.next(isFence, line);
        const lacksOpener = isBareFence(lines.at(fence)) && !this.opensSide(fence);
        if (isFirst && (!lacksOpener || here.bare.includes(':')))
            return this.readLabels(line);
        if (!lacksOpener) {
            lines.fault('text-in-tetris', line);
            return fence - 1;
        }
        if (this.closer === line - 1) {
            lines.fault('fence-stray', this.closer, deleteLines(this.closer));
        }
        else {
            lines.fault('fence-unopened', line);
        }
        // Any other fault on these lines is a result of the missing opening fence, so we discard it.
        const known = lines.faults.length;
        const last = this.readItems(line - 1, lines.at(fence).marks, undefined);
        lines.faults.length = known;
        return last;
    }
    /**
     * Whether the fence on `line`, which has no tag, is an opening fence and not a closing one. It is
     * an opening fence if items follow it and a later fence closes it.
     */
    opensSide(line) {
        const { lines } = this;
        const partner = lines.partner(line);
        return lines.next(isFilled, line) < partner && isBareFence(lines.at(partner));
    }
    readLabels(line) {
        const [left = '', ...rest] = this.lines.at(line).bare.split(':');
        const labels = { left: left.trim(), right: rest.join(':').trim() };
        const areNames = labels.left !== '' && labels.right !== '' && labels.left !== labels.right;
        if (areNames)
            this.labels = labels;
        if (!areNames || rest.length > 1)
            this.lines.fault('labels', line);
        else if (areCrossed(labels))
            this.lines.fault('labels-crossed', line, replaceLine(line, `${labels.right}:${labels.left}`));
        return line;
    }
    readFence(line) {
        const { lines } = this;
        const { marks, info } = lines.at(line);
        const below = lines.below(line);
        if (info === '' && (isFence(below) || !isFilled(below))) {
            lines.fault('fence-stray', line, lines.deletion(line));
            return line;
        }
        this.fences.push(line);
        const side = sideOf(info);
        if (side)
            this.sides.add(side);
        else
            this.untagged.push(line);
        return this.readItems(line, marks, side);
    }
    /** Reads the items below the line `opener`, and returns the last line of their fenced block. */
    readItems(opener, marks, side) {
        const { lines, rounds } = this;
        let item;
        const end = lines.walk(opener + 1, (line) => {
            const here = lines.at(line);
            if (matches(here, marks) || this.isMistypedCloser(line, marks))
                return undefined;
            const known = lines.faults.length;
            let last = line;
            if (opensExplanation(lines, line) && !this.isItem(line)) {
                const explanation = readExplanation(lines, line, marks);
                last = explanation.endLine;
                if (item && !item.explanation)
                    item.explanation = explanation;
                else
                    lines.faults.splice(known, Infinity, {
                        kind: 'explanation-stray',
                        line,
                        edits: undefined,
                    });
            }
            else if (isCloser(here) && !this.isItem(line)) {
                lines.fault('closer-stray', line);
            }
            else {
                if (isDivider(here))
                    lines.fault('divider-as-item', line, lines.deletion(line));
                const isValid = side !== undefined && !isDivider(here);
                // If the fence does not say which side the item is on, we use the left, as Enki's app does.
                item = {
                    line,
                    text: here.text.trim(),
                    side: side ?? 'left',
                    explanation: undefined,
                    isValid,
                };
                rounds.push(item);
            }
            if (item && !lines.faults.slice(known).every(isMinor))
                item.isValid = false;
            return last;
        });
        return this.closeFence(opener, marks, end);
    }
    closeFence(opener, marks, end) {
        const { lines } = this;
        const found = lines.at(end);
        if (isBareFence(found) && matches(found, marks)) {
            this.closer = end;
            return end;
        }
        if (this.isMistypedCloser(end, marks)) {
            lines.fault('fence-unclosed', opener, replaceLine(end, marks));
            return end;
        }
        lines.fault('fence-unclosed', opener, insertLines(lines.previousFilled(end) + 1, marks));
        return end - 1;
    }
    /**
     * Whether `line` is meant as a closing fence, even if it has too few backticks or has a tag. We
     * assume so only if the end of the game, or a fence with a tag, comes next.
     */
    isMistypedCloser(line, marks) {
        const here = this.lines.at(line);
        const below = this.lines.below(line);
        const isLast = !isFilled(below) || (isFence(below) && !isBareFence(below));
        return isLast && (MISTYPED_CLOSER.test(here.bare) || matches(here, marks));
    }
    /**
     * Whether a `%` line is an item (the modulo operator) and not the end of an explanation. It is an
     * item if `%exp` follows it, or if the game has no `%exp` at all.
     */
    isItem(line) {
        const { lines } = this;
        return (isCloser(lines.at(line)) &&
            (isOpener(lines.below(line)) || lines.next(isOpener, lines.first) === lines.end));
    }
    reportTag(line) {
        const { marks, info } = this.lines.at(line);
        const names = (side) => [SIDE_TAGS[side], side, this.labels[side]];
        const meant = misspelling(info, SIDES.flatMap(names));
        const unused = SIDES.filter((side) => !this.sides.has(side));
        const side = SIDES.find((each) => meant !== undefined && names(each).includes(meant)) ??
            (unused.length === 1 && this.untagged.length === 1 ? unused[0] : undefined);
        const edits = side ? [replaceLine(line, marks + SIDE_TAGS[side])] : [];
        this.lines.fault('side-unknown', line, ...edits);
    }
}
export function readTetris(lines) {
    const { labels, fences, rounds } = new TetrisReader(lines);
    return { labels, fences, rounds };
}
