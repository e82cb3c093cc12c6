/** A game as it was read, with the line of each part. Lines count from 0. */
import type { Choice } from '../choice.js';
import type { Edit, Lines } from '../source.js';

export const GAME_TYPES = [
  'fillTheGap',
  'evaluateThis',
  'bugSpot',
  'tetris',
  'bugScroll',
  'refactor',
] as const;

export type GameType = (typeof GAME_TYPES)[number];

export const isGameType = (type: unknown): type is GameType =>
  GAME_TYPES.includes(type as GameType);

export type ReadType = Exclude<GameType, 'bugScroll' | 'refactor'>;

/** Whether the syntax of a type is published, and so can be read. */
export const hasRounds = (type: unknown): type is ReadType =>
  isGameType(type) && type !== 'bugScroll' && type !== 'refactor';

/** Its lines include its markers. */
export interface Explanation extends Lines {
  text: string;
}

export interface Round {
  line: number;
  explanation: Explanation | undefined;
  /** False where a fault leaves in doubt what the round holds. */
  isSound: boolean;
}

export interface ChoiceRound extends Round, Choice {
  language: string | undefined;
  code: string;
}

export interface CodeLine {
  line: number;
  text: string;
  correction: string | undefined;
}

export interface BugRound extends Round {
  code: CodeLine[];
}

export type Side = 'left' | 'right';

export interface TetrisRound extends Round {
  text: string;
  side: Side;
}

export interface Tetris {
  labels: Record<Side, string>;
  /** The lines that open a side. */
  fences: number[];
  rounds: TetrisRound[];
}

export type Rounds =
  | { type: 'fillTheGap' | 'evaluateThis'; rounds: ChoiceRound[] }
  | { type: 'bugSpot'; rounds: BugRound[] }
  | ({ type: 'tetris' } & Tetris)
  | { type: 'bugScroll' | 'refactor'; rounds: [] };

export type Game = Rounds & {
  faults: Fault[];
  /** The lines that part its rounds. */
  dividers: number[];
};

/** Slips after which the text can still be read in only one way. */
const SLIPS = [
  'divider-unseen',
  'divider-misspelt',
  'divider-extra',
  'divider-between-sides',
  'divider-as-item',
  'marker-unseen',
  'marker-indented',
  'opener-joined',
  'explanation-empty',
  'explanation-below',
  'fence-in-bare-code',
  'labels-crossed',
] as const;

export type FaultKind =
  | (typeof SLIPS)[number]
  | 'divider-missing'
  | 'divider-in-round'
  | 'divider-as-code'
  | 'opener-misspelt'
  | 'opener-missing'
  | 'closer-misspelt'
  | 'closer-joined'
  | 'closer-stray'
  | 'explanation-unclosed'
  | 'explanation-stray'
  | 'fence-unclosed'
  | 'fence-unopened'
  | 'fence-stray'
  | 'prompt-missing'
  | 'answer-unspaced'
  | 'text-in-choice'
  | 'text-in-bug'
  | 'text-in-tetris'
  | 'correction-stray'
  | 'labels'
  | 'side-unknown';

/** Where the text departs from the syntax. The reader goes on as if it were mended. */
export interface Fault {
  kind: FaultKind;
  line: number;
  /** Make the text say what it was read as. Absent where no reading is likely enough. */
  edits: Edit[] | undefined;
}

export const isSlip = ({ kind }: Fault): boolean => (SLIPS as readonly string[]).includes(kind);
