/** The code that a coding lesson puts in the learner's editor. */
import { type YamlMap } from './yaml/map.js';
/** `setupCode`, in a lesson that has no warning about it. */
export interface StarterCode {
    startingPoint: string;
}
/** `webSetupCode`, likewise. It has at least one of these. */
export interface WebStarterCode {
    startingHtml?: string | null;
    startingCss?: string | null;
    startingJs?: string | null;
}
/** The keys under each key of the front matter, with their language. Without one, it is the topic's. */
export declare const STARTER_KEYS: {
    setupCode: Record<keyof StarterCode, undefined>;
    webSetupCode: Record<keyof WebStarterCode, string>;
};
export declare function starterCodeOf(metadata: YamlMap): {
    code: string;
    language: string | undefined;
}[];
