import { insertLines, Source } from '../../lesson/source.js';
import { lookAlikeNote } from '../support/look-alikes.js';
import { BULLET_LINE } from '../support/markdown.js';
import { CHOICE, inGame, NEXT_CHOICE } from './examples.js';
import { withFaults } from './faults.js';
import { gameToCheck } from './game-to-check.js';
const WORDINGS = {
    'divider-unseen': {
        message: (text) => `An invisible character hides this --- from the app.${lookAlikeNote(text)} Type the line again.`,
        isCertain: true,
    },
    'divider-misspelt': {
        message: (text) => `Only three plain dashes separate two rounds.${lookAlikeNote(text)} Type ---.`,
        // Right under an answer, a line of dashes may be another answer that has lost its bullet, so
        // the fix is unsafe there.
        isCertain: (source, line) => !BULLET_LINE.test(source.line(line - 1)),
    },
    'divider-extra': {
        message: 'This --- has no round on one side, so the app finds an empty one. Delete it.',
        isCertain: true,
    },
    'divider-between-sides': {
        message: 'In tetris each item is a round, and rounds need no divider. Delete this line.',
        // A line `--` may be one of the game's items, typed outside its code fence, so deleting it is unsafe.
        isCertain: (source, line) => source.line(line).trim() !== '--',
    },
    'divider-as-item': {
        message: 'In tetris, rounds have no divider, so this --- is played as an item. Delete it.',
    },
};
function checkUnderText(document, context) {
    const dividers = gameToCheck(document, context)?.dividers ?? [];
    if (dividers.length === 0)
        return;
    const underlines = new Set(document.blocks.filter(({ type }) => type === 'heading').map(({ endLine }) => endLine));
    for (const line of dividers.filter((divider) => underlines.has(divider))) {
        context.report({
            at: document.source.lineRange(line),
            message: 'To Markdown, this --- makes a heading of the text above it, and a formatter then deletes it. Add a blank line above it.',
            fix: [insertLines(line, '')],
        });
    }
}
const explained = `${CHOICE}\n\n%exp\nThe oldest job leaves.\n%`;
export const gameDividerSlip = withFaults(WORDINGS, {
    name: 'game-divider-slip',
    summary: 'a mistyped divider between rounds',
    severity: 'warning',
    fixes: {
        safe: 'Types a plain `---` under a blank line, or deletes one that separates nothing. The rounds stay as they were read.',
        unsafe: 'The same for other dashes, which may be an answer, or among the items of tetris, where `---` may be an item.',
    },
    reason: 'An app or a formatter may join two rounds if the `---` between them stands right under text, is mistyped or holds an invisible character, although compile-json reads them correctly. A `---` that separates nothing is reported too.',
    example: inGame('fillTheGap')(`${explained}\n---\n\n${NEXT_CHOICE}`, `${explained}\n\n---\n\n${NEXT_CHOICE}`),
    check: checkUnderText,
});
