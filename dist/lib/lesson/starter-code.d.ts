/** The code that a coding lesson puts in the learner's editor. */
import { type YamlMap } from './yaml/map.js';
/** The value of `setupCode`. If a rule warned about the value, it may not match this type. */
export interface StarterCode {
    startingPoint: string;
}
/**
 * The value of `webSetupCode`, which has at least one of these keys. If a rule warned about the
 * value, it may not match this type.
 */
export interface WebStarterCode {
    startingHtml?: string | null;
    startingCss?: string | null;
    startingJs?: string | null;
}
/**
 * The front matter keys that hold starter code. Each maps its subkeys to the programming language
 * of their code, where `undefined` means the topic's language.
 */
export declare const STARTER_KEYS: {
    setupCode: Record<keyof StarterCode, undefined>;
    webSetupCode: Record<keyof WebStarterCode, string>;
};
export declare function starterCodeOf(metadata: YamlMap): {
    code: string;
    language: string | undefined;
}[];
