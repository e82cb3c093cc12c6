import type { Document } from '../document.js';
import { readingOf, type Section } from '../grammar.js';
import type { Block } from '../markdown/block.js';
import type { Lines, Source } from '../source.js';
import { readBugRounds } from './bug.js';
import { readChoiceRounds } from './choice.js';
import { isGameType, type Game, type GameType, type Rounds } from './game.js';
import { GameLines } from './lines.js';
import { readTetris } from './tetris.js';

function readRounds(type: GameType, lines: GameLines): Rounds {
  switch (type) {
    case 'fillTheGap':
    case 'evaluateThis':
      return { type, rounds: readChoiceRounds(lines) };
    case 'bugSpot':
      return { type, rounds: readBugRounds(lines) };
    case 'tetris':
      return { type, ...readTetris(lines) };
    case 'bugScroll':
    case 'refactor':
      return { type, rounds: [] };
  }
}

/**
 * Reads the given lines of `source`, by default all of them, as a game. Syntax mistakes never
 * throw, and are listed in `faults`.
 */
export function readGame(
  type: GameType,
  source: Source,
  stretch: Lines = { line: 0, endLine: source.lines.length - 1 },
): Game {
  const lines = new GameLines(source, stretch);
  return { ...readRounds(type, lines), faults: lines.faults, dividers: lines.dividers };
}

export const gameSection = ({ outline }: Document): Section<Block> | undefined =>
  outline.sections.find(({ name }) => readingOf(name) === 'game');

export const stretchOf = ({ heading, blocks }: Section<Block>): Lines => ({
  line: heading.endLine + 1,
  endLine: (blocks.at(-1) ?? heading).endLine,
});

const games = new WeakMap<Document, Game>();

/** Returns the lesson's game, if the lesson has both a game `type` and a Game Content section. */
export function gameOf(document: Document): Game | undefined {
  const type = document.yaml?.data.type;
  if (!isGameType(type)) return undefined;
  const section = gameSection(document);
  if (section && !games.has(document)) {
    games.set(document, readGame(type, document.source, stretchOf(section)));
  }
  return games.get(document);
}
