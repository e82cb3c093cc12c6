import type { FaultKind } from '../../lesson/game/game.js';
import { Source } from '../../lesson/source.js';
import { type Rule } from '../rule.js';
export interface Wording {
    /** The message, or a function that makes the message from the text of the faulty line. */
    message: string | ((text: string) => string);
    /**
     * Whether the edits that the parser of games proposes are the only possible correction, and so are a
     * safe fix.
     */
    isCertain?: boolean | ((source: Source, line: number) => boolean);
    /**
     * Whether the author may have written the text this way on purpose. The fault is then a warning, even
     * if the rule's severity is "error".
     */
    mayBeMeant?: boolean;
}
/**
 * Returns a rule that reports the given kinds of fault, and then runs its own check. The return
 * type lists those kinds, so that `all.ts` can prove that every kind has a rule.
 */
export declare function withFaults<Kind extends FaultKind>(wordings: Record<Kind, Wording>, rule: Rule): Rule & {
    faults: Kind[];
};
