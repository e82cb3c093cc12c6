/** The code shared by the games whose rounds are separated by `---`. */
import { insertLines, replaceLine } from '../source.js';
import { isMinor } from './game.js';
import { DIVIDER, hasInvisibleCharacter, isDivider, isFilled, } from './lines.js';
/**
 * Matches a divider, even a mistyped one: two or more hyphens, typographic dashes, `***` or `___`.
 * A single `-` is an empty answer instead.
 */
const NEAR_DIVIDER = /^(?:-{2,}|-*[\u2010-\u2015\u2212][-\u2010-\u2015\u2212]*|\*{3,}|_{3,})$/;
/**
 * Matches a divider with spaces, such as `- - -`. A line with fewer spaces, such as `- --`, is an
 * answer.
 */
const SPACED_RULE = /^([-*_])(?: \1){2,}$/;
export const isNearDivider = ({ bare }) => NEAR_DIVIDER.test(bare) || SPACED_RULE.test(bare);
/**
 * Returns the lines of a `---` divider to put at `line`. If the line above has text, a blank line
 * comes first, because Markdown would otherwise read the `---` as a heading's underline.
 */
const dividerAt = (lines, line) => isFilled(lines.at(line - 1)) ? ['', DIVIDER] : [DIVIDER];
function checkDivider(lines, line) {
    const divider = lines.at(line);
    const edit = replaceLine(line, ...dividerAt(lines, line));
    if (isDivider(divider) && hasInvisibleCharacter(divider))
        lines.fault('divider-unseen', line, edit);
    else if (!isDivider(divider))
        lines.fault('divider-misspelt', line, edit);
    else
        lines.dividers.push(line);
}
/**
 * Filters the faults of one round, which start at the index `from`. If the round has a serious
 * fault, only the first such fault is kept, because the parser had to guess at the rest of the
 * round. Returns true if the round has no serious fault.
 */
function settleFaults({ faults }, from) {
    const found = faults.splice(from);
    const serious = found.find((fault) => !isMinor(fault));
    for (const fault of serious ? [serious] : found)
        faults.push(fault);
    return serious === undefined;
}
export function readRounds(lines, reader) {
    const rounds = [];
    let above = 'divider';
    let roundEnd = -1;
    for (let line = lines.next(isFilled, lines.first - 1); line < lines.end;) {
        const commentEnd = reader.commentEnd(lines, line);
        const here = lines.at(line);
        if (commentEnd !== undefined) {
            above = 'comment';
            line = lines.next(isFilled, commentEnd);
        }
        else if (isDivider(here) || (line === roundEnd && isNearDivider(here))) {
            const next = lines.next(isFilled, line);
            if (above === 'divider' || next === lines.end) {
                lines.fault('divider-extra', line, lines.deletion(line));
            }
            else {
                checkDivider(lines, line);
            }
            above = 'divider';
            line = next;
        }
        else {
            if (above === 'round' && rounds.at(-1).isValid) {
                lines.fault('divider-missing', line, insertLines(line, ...dividerAt(lines, line), ''));
            }
            const known = lines.faults.length;
            const { round, next } = reader.read(lines, line);
            round.isValid = settleFaults(lines, known);
            rounds.push(round);
            above = 'round';
            line = roundEnd = next;
        }
    }
    return rounds;
}
