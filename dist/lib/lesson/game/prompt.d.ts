import { type GameLines } from './lines.js';
export interface Prompt {
    language: string | undefined;
    code: string;
    /** The line after it. */
    next: number;
}
export declare function readPrompt(lines: GameLines, start: number): Prompt;
