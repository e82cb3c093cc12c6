import { GAME_TYPES, hasRounds } from '../../lesson/game/game.js';
import { gameOf, gameSection } from '../../lesson/game/read.js';
import { headingRange } from '../../lesson/markdown/block-text.js';
import { insertLines, replaceLine } from '../../lesson/source.js';
import { anyOf } from '../../text/words.js';
import { frontMatterMissing } from '../front-matter/front-matter-missing.js';
import { yamlSyntax } from '../front-matter/yaml-syntax.js';
import { within } from '../support/example.js';
import { gameLesson, sides } from './examples.js';
import { hasPlayableRound, likelyType } from './likely-type.js';
const READ_TYPES = GAME_TYPES.filter(hasRounds);
/**
 * Returns the edit that sets `type` in the front matter, or undefined if the YAML is written in a
 * form that is not simple to edit.
 */
function typeEdit({ source, yaml }, type) {
    const { key } = yaml.at('type');
    if (!('type' in yaml.data))
        return /^\s*\{/.test(yaml.text)
            ? undefined
            : [insertLines(yaml.fences.close, `type: ${type}`)];
    const line = key && source.lineAt(key.start);
    const isWhole = line !== undefined && line === source.lineAt(yaml.at('type').range.end);
    const [, head, comment = ''] = (isWhole && /^(type:) *[\w'"~]* *?( #.*)?$/.exec(source.line(line))) || [];
    return head ? [replaceLine(line, `type: ${type}${comment}`)] : undefined;
}
export const gameType = {
    name: 'game-type',
    summary: 'a type that does not fit the game',
    severity: 'error',
    fixes: {
        unsafe: 'Sets the type that the rounds are written for. `evaluateThis` is written like `fillTheGap`, and may be meant.',
    },
    reason: 'The `type` tells the app how to read Game Content. With no type, with `normal` or `exercise`, or with that of another game, the rounds are never played. For a type that the config adds, Game Content is kept as text and not checked.',
    example: within('lesson.md', 'yaml', (type) => gameLesson(type, sides('pop', 'shift')))('type: normal', 'type: tetris'),
    check(document, context) {
        const { source, yaml } = document;
        const section = yaml && !yaml.fault && gameSection(document);
        // The repairs of these two errors may have dropped the `type` key, so the type is not checked
        // after them.
        if (!section || context.erred([frontMatterMissing, yamlSyntax]))
            return;
        const type = yaml.data.type ?? '';
        const game = gameOf(document);
        const isNoGame = type === '' || type === 'normal' || type === 'exercise';
        if (!isNoGame && !(game && hasRounds(game.type) && !hasPlayableRound(game)))
            return;
        const likely = likelyType(document);
        if (game && !likely)
            return;
        const advice = likely
            ? `Put "type: ${likely}" in the front matter.`
            : `In the front matter, set "type" to ${anyOf(READ_TYPES)}.`;
        context.report({
            at: 'type' in yaml.data ? yaml.at('type').range : headingRange(source, section.heading),
            message: game
                ? `The Game Content is not written for ${game.type}. ${advice}`
                : `Game Content is played only if the lesson has the type of a game. ${advice}`,
            unsafeFix: likely && typeEdit(document, likely),
        });
    },
};
