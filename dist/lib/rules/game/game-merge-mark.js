import { gameSection, stretchOf } from '../../lesson/game/read.js';
import { deleteLines } from '../../lesson/source.js';
import { inGame, sides } from './examples.js';
import { gameToCheck } from './game-to-check.js';
export const MERGE_MARK = '=======';
export const gameMergeMark = {
    name: 'game-merge-mark',
    summary: 'a leftover of a merge conflict',
    severity: 'warning',
    fixes: { unsafe: 'Deletes the line, though the game may mean to show it.' },
    reason: 'A line `=======` is what remains of a merge conflict that was half cleared. The player gets it as an item, as code or in an explanation.',
    example: inGame('tetris')(sides('pop', `shift\n${MERGE_MARK}`), sides('pop', 'shift')),
    check(document, context) {
        const { source } = document;
        // If the file still has a `<<<<<<<` marker, merge-conflict deals with the whole conflict.
        if (source.text.includes('<<<<<<<'))
            return;
        const game = gameToCheck(document, context);
        if (!game?.rounds.length)
            return;
        const faulty = new Set(game.faults.map(({ line }) => line));
        const { line: first, endLine } = stretchOf(gameSection(document));
        for (let line = first; line <= endLine; line++) {
            if (source.line(line).trimEnd() !== MERGE_MARK || faulty.has(line))
                continue;
            context.report({
                at: source.lineRange(line),
                message: 'This line looks left over from a merge conflict. Delete it, and check the lines around it.',
                unsafeFix: [deleteLines(line)],
            });
        }
    },
};
