import type { Document } from '../document.js';
import { type Section } from '../grammar.js';
import type { Block } from '../markdown/block.js';
import type { Lines, Source } from '../source.js';
import { type Game, type GameType } from './game.js';
/** Reads some lines, by default all, as a game. Any text gives one, with its faults. */
export declare function readGame(type: GameType, source: Source, stretch?: Lines): Game;
export declare const gameSection: ({ outline }: Document) => Section<Block> | undefined;
export declare const stretchOf: ({ heading, blocks }: Section<Block>) => Lines;
/** The lesson's game, if it has both a game's `type` and Game Content. */
export declare function gameOf(document: Document): Game | undefined;
