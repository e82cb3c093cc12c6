/** Questions and the rounds of every kind of game, in the one shape in which they are compared. */
import type { Game, StructuredQuestion } from '../compile/json.js';
export interface Asked {
    /** What is asked, cut at its gaps. */
    parts: string[];
    /** Otherwise it is Markdown. */
    isCode: boolean;
    /** The correct answers as they are shown, in the order of their gaps. */
    key: string[];
    wrong: string[];
    /** Each answer's Markdown, by how it is shown. */
    typed: Map<string, string>;
    /** Markdown. */
    explanation: string;
    /** What the faulty lines of a `bugSpot` should say. */
    corrections?: string[];
}
export declare function askedIn({ headline, parts: [first, ...rest], answers, }: StructuredQuestion & {
    headline?: string;
}): Asked;
export declare function roundsOf(game: Game | undefined): Asked[];
