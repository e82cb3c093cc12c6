/** The types for a parsed game. Each part keeps its line number, which counts from 0. */
import type { Choice } from '../choice.js';
import type { Edit, Lines } from '../source.js';
export declare const GAME_TYPES: readonly ["fillTheGap", "evaluateThis", "bugSpot", "tetris", "bugScroll", "refactor"];
export type GameType = (typeof GAME_TYPES)[number];
export declare const isGameType: (type: unknown) => type is GameType;
export type ReadType = Exclude<GameType, 'bugScroll' | 'refactor'>;
/**
 * Whether we can parse this type of game into rounds. We cannot parse `bugScroll` and `refactor`,
 * because their syntax is not published.
 */
export declare const hasRounds: (type: unknown) => type is ReadType;
/** A round's explanation. The range of lines includes the `%exp` and `%` lines. */
export interface Explanation extends Lines {
    text: string;
}
export interface Round {
    line: number;
    explanation: Explanation | undefined;
    /** False if the round has a syntax mistake that makes its content uncertain. */
    isValid: boolean;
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
    /** The line numbers of the opening fences. Each fenced block lists items of the left or right side. */
    fences: number[];
    rounds: TetrisRound[];
}
export type Rounds = {
    type: 'fillTheGap' | 'evaluateThis';
    rounds: ChoiceRound[];
} | {
    type: 'bugSpot';
    rounds: BugRound[];
} | ({
    type: 'tetris';
} & Tetris) | {
    type: 'bugScroll' | 'refactor';
    rounds: [];
};
export type Game = Rounds & {
    faults: Fault[];
    /** The line numbers of the `---` dividers between rounds. */
    dividers: number[];
};
/** The mistakes that are minor, because they leave no doubt about what the author meant. */
declare const MINOR_FAULTS: readonly ["divider-unseen", "divider-misspelt", "divider-extra", "divider-between-sides", "divider-as-item", "marker-unseen", "marker-indented", "opener-joined", "explanation-empty", "explanation-below", "fence-in-bare-code", "labels-crossed"];
export type FaultKind = (typeof MINOR_FAULTS)[number] | 'divider-missing' | 'divider-in-round' | 'divider-as-code' | 'opener-misspelt' | 'opener-missing' | 'closer-misspelt' | 'closer-joined' | 'closer-stray' | 'explanation-unclosed' | 'explanation-stray' | 'fence-unclosed' | 'fence-unopened' | 'fence-stray' | 'prompt-missing' | 'answer-unspaced' | 'text-in-choice' | 'text-in-bug' | 'text-in-tetris' | 'correction-stray' | 'labels' | 'side-unknown';
/** A syntax mistake in a game. The reader continues as if the mistake were fixed. */
export interface Fault {
    kind: FaultKind;
    line: number;
    /** The edits that fix the mistake, or `undefined` if it is too unclear what the author meant. */
    edits: Edit[] | undefined;
}
export declare const isMinor: ({ kind }: Fault) => boolean;
export {};
