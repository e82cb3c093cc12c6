/** Works out the advice for a name in a manifest that matches no file or folder. */
import type { Reference } from '../../lesson/manifest.js';
import type { Place } from '../place.js';
type Named = Reference & {
    name: string;
};
export interface Advice {
    advice: string;
    /** The name to type instead of the wrong one, or `null` if the entry should be deleted. */
    meant?: string | null;
}
/**
 * Guesses why a listed name matches nothing, such as a typo, a rename or a move, and returns
 * advice. `others` are the names that do exist.
 */
export declare function adviceOn(reference: Named, others: string[], isOnlyOne: boolean, place: Place): Advice;
export {};
