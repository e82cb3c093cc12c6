import type { FaultKind } from '../../lesson/game/game.js';
import type { Rule } from '../rule.js';
declare const LISTED: readonly [Rule, Rule, Rule & {
    faults: ("fence-unclosed" | "fence-unopened" | "fence-stray" | "prompt-missing")[];
}, Rule & {
    faults: ("divider-missing" | "divider-in-round" | "divider-as-code")[];
}, Rule & {
    faults: ("opener-misspelt" | "opener-missing" | "closer-misspelt" | "closer-joined" | "closer-stray" | "explanation-unclosed" | "explanation-stray")[];
}, Rule & {
    faults: ("answer-unspaced" | "text-in-choice" | "text-in-bug" | "text-in-tetris")[];
}, Rule & {
    faults: ("labels" | "side-unknown")[];
}, Rule, Rule, Rule & {
    faults: "correction-stray"[];
}, Rule, Rule, Rule, Rule, Rule, Rule & {
    faults: "labels-crossed"[];
}, Rule, Rule & {
    faults: "fence-in-bare-code"[];
}, Rule, Rule & {
    faults: ("divider-unseen" | "divider-misspelt" | "divider-extra" | "divider-between-sides" | "divider-as-item")[];
}, Rule & {
    faults: ("marker-unseen" | "marker-indented" | "opener-joined" | "explanation-empty" | "explanation-below")[];
}, Rule];
type WordedFault = Extract<(typeof LISTED)[number], {
    faults: unknown;
}>['faults'][number];
type UnwordedFault = Exclude<FaultKind, WordedFault>;
/**
 * This declaration fails to compile if the parser of games can record a kind of syntax fault that no rule
 * in `LISTED` reports. Without this check, authors would never hear of such a fault.
 */
export declare const GAME_RULES: [UnwordedFault] extends [never] ? readonly Rule[] : UnwordedFault;
export {};
