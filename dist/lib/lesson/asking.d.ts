/** Reads the front matter settings that say how the app asks a question. */
import { type YamlMap } from './yaml/map.js';
/** The sections that can have settings, each with the front matter key that holds the settings. */
export declare const SETTINGS_KEYS: readonly [{
    readonly section: "Practice";
    readonly key: "practiceQuestion";
}, {
    readonly section: "Revision";
    readonly key: "revisionQuestion";
}];
export declare const QUESTION_FORMATS: readonly ["fill-in-the-gap", "type-in-the-gap", "free-form"];
export type QuestionFormat = (typeof QUESTION_FORMATS)[number];
/** The criteria by which the app judges a learner's free-form answer. */
export interface Rubric {
    /** What a good answer says. */
    expectedPoint?: string | null;
    requiredConcepts?: string[] | null;
    acceptedAnswers?: string[] | null;
    /** The hints, in the order that the learner receives them. */
    hints?: string[] | null;
    tooVagueExamples?: string[] | null;
    incorrectExamples?: string[] | null;
}
export type RubricList = Exclude<keyof Rubric, 'expectedPoint'>;
/** The title that is displayed for each list in a rubric. */
export declare const RUBRIC_LISTS: Record<RubricList, string>;
export declare const RUBRIC_KEYS: (keyof Rubric)[];
/**
 * The value of `practiceQuestion` or `revisionQuestion` in the front matter. If a rule warned about
 * the value, it may not match this type.
 */
export interface QuestionSettings {
    /** Each entry is a `QuestionFormat`, or a custom format that the config adds. */
    formats?: (string | null)[] | null;
    preferredFormat?: string | null;
    context?: 'standalone' | 'relative' | '' | null;
    /** The rubric applies only when the question has the format `free-form`. */
    rubric?: Rubric | null;
}
export interface Asking {
    /**
     * The formats that the author listed, including unknown ones. The default is `fill-in-the-gap`.
     */
    formats: string[];
    /** The rubric exactly as the front matter gives it, so it may not be a valid `Rubric`. */
    rubric: YamlMap | undefined;
}
export declare const settingsKeyOf: (section: string) => string | undefined;
/**
 * Reads the settings of a section's question. A Quiz and a game round have no settings, so they get
 * the defaults.
 */
export declare function askingOf(metadata?: YamlMap, section?: string): Asking;
export declare const isAskedAs: ({ formats }: Asking, format: QuestionFormat) => boolean;
/**
 * Returns one field of the rubric as lines to display. An entry that YAML did not read as a string
 * is displayed as JSON.
 */
export declare const rubricLines: ({ rubric }: Asking, key: keyof Rubric) => string[];
/** Returns the fields of the rubric that are not empty, each with its title. */
export declare const rubricParts: (asking: Asking) => {
    key: keyof Rubric;
    title: string;
    lines: string[];
}[];
