/** What the games whose rounds are parted by `---` have in common. */
import { insertLines, replaceLine } from '../source.js';
import { isSlip } from './game.js';
import { DIVIDER, holdsUnseen, isDivider, isFilled, } from './lines.js';
/** Two dashes or more, typographic dashes, or one of Markdown's other rules. `-` is an answer. */
const NEAR_DIVIDER = /^(?:-{2,}|-*[\u2010-\u2015\u2212][-\u2010-\u2015\u2212]*|\*{3,}|_{3,})$/;
/** Such as `- - -`. With fewer spaces, as in `- --`, the line is an answer. */
const SPACED_RULE = /^([-*_])(?: \1){2,}$/;
export const isNearDivider = ({ bare }) => NEAR_DIVIDER.test(bare) || SPACED_RULE.test(bare);
/** A `---` for a line, with the blank line that keeps it from being an underline. */
const dividerAt = (lines, line) => isFilled(lines.at(line - 1)) ? ['', DIVIDER] : [DIVIDER];
function checkDivider(lines, line) {
    const divider = lines.at(line);
    const edit = replaceLine(line, ...dividerAt(lines, line));
    if (isDivider(divider) && holdsUnseen(divider))
        lines.fault('divider-unseen', line, edit);
    else if (!isDivider(divider))
        lines.fault('divider-misspelt', line, edit);
    else
        lines.dividers.push(line);
}
/** Past a round's first fault the reading is a guess, so that fault alone is kept. */
function settleFaults({ faults }, from) {
    const found = faults.splice(from);
    const grave = found.find((fault) => !isSlip(fault));
    for (const fault of grave ? [grave] : found)
        faults.push(fault);
    return grave === undefined;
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
            if (above === 'round' && rounds.at(-1).isSound) {
                lines.fault('divider-missing', line, insertLines(line, ...dividerAt(lines, line), ''));
            }
            const known = lines.faults.length;
            const { round, next } = reader.read(lines, line);
            round.isSound = settleFaults(lines, known);
            rounds.push(round);
            above = 'round';
            line = roundEnd = next;
        }
    }
    return rounds;
}
