import type { Document } from '../document.js';
import { type Section } from '../grammar.js';
import type { Block } from '../markdown/block.js';
import type { Lines, Source } from '../source.js';
import { type Game, type GameType } from './game.js';
/**
 * Reads the given lines of `source`, by default all of them, as a game. Syntax mistakes never
 * throw, and are listed in `faults`.
 */
export declare function readGame(type: GameType, source: Source, stretch?: Lines): Game;
export declare const gameSection: ({ outline }: Document) => Section<Block> | undefined;
export declare const stretchOf: ({ heading, blocks }: Section<Block>) => Lines;
/** Returns the lesson's game, if the lesson has both a game `type` and a Game Content section. */
export declare function gameOf(document: Document): Game | undefined;
