import { type GameLines } from './lines.js';
export interface Prompt {
    language: string | undefined;
    code: string;
    /** The number of the line after the prompt. */
    next: number;
}
export declare function readPrompt(lines: GameLines, start: number): Prompt;
