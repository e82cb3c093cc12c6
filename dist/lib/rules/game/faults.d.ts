import type { FaultKind } from '../../lesson/game/game.js';
import { Source } from '../../lesson/source.js';
import { type Rule } from '../rule.js';
export interface Wording {
    /** A function gets the text of the faulty line. */
    message: string | ((text: string) => string);
    /** Whether the reader's edits can be the only thing meant. */
    isCertain?: boolean | ((source: Source, line: number) => boolean);
    /** The text could be meant as it stands, so even an error's rule only warns. */
    mayBeMeant?: boolean;
}
/** Makes a rule report some kinds of fault before its own check. Its type lets `all.ts` prove that no kind is left out. */
export declare function withFaults<Kind extends FaultKind>(wordings: Record<Kind, Wording>, rule: Rule): Rule & {
    faults: Kind[];
};
