import type { CodeLine, Game, Tetris } from '../lesson/game/game.js';
import { asCode, asCorrect, choiceKey, titledBlock } from './key-parts.js';
import { escapeHtml } from './markdown-text.js';

const roundTitle = (index: number): string => `Round ${index + 1}`;

/** A faulty line is struck out, and has its correction under it. */
function codeLineKey({ text, correction }: CodeLine): string {
  if (correction === undefined) return escapeHtml(text);
  return `<del>${escapeHtml(text)}</del>${correction && `\n${asCorrect(correction)}`}`;
}

function sidesKey({ labels, rounds }: Tetris): string[] {
  if (rounds.length === 0) return [];
  return (['left', 'right'] as const).map((side) => {
    const items = rounds.filter((round) => round.side === side).map(({ text }) => asCode(text));
    return `<p><b>Goes ${side}</b>, to ${asCode(labels[side])}: ${items.join(', ') || 'none'}</p>\n\n`;
  });
}

/** What a player must do in each round, as blocks of HTML. */
export function gameKey(game: Game): string[] {
  switch (game.type) {
    case 'fillTheGap':
    case 'evaluateThis':
      return game.rounds.map((round, index) => choiceKey(roundTitle(index), round));
    case 'bugSpot':
      return game.rounds.map(({ code }, index) =>
        titledBlock(roundTitle(index), code.map(codeLineKey).join('\n')),
      );
    case 'tetris':
      return sidesKey(game);
    case 'bugScroll':
    case 'refactor':
      return [];
  }
}
