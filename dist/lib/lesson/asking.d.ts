/** How the app asks a question, which the front matter says. */
import { type YamlMap } from './yaml/map.js';
/** Each section that has settings, with their key. */
export declare const SETTINGS_KEYS: readonly [{
    readonly section: "Practice";
    readonly key: "practiceQuestion";
}, {
    readonly section: "Revision";
    readonly key: "revisionQuestion";
}];
export declare const QUESTION_FORMATS: readonly ["fill-in-the-gap", "type-in-the-gap", "free-form"];
export type QuestionFormat = (typeof QUESTION_FORMATS)[number];
/** What a written answer is judged by. */
export interface Rubric {
    /** What a good answer says. */
    expectedPoint?: string | null;
    requiredConcepts?: string[] | null;
    acceptedAnswers?: string[] | null;
    /** In the order that they are given. */
    hints?: string[] | null;
    tooVagueExamples?: string[] | null;
    incorrectExamples?: string[] | null;
}
export type RubricList = Exclude<keyof Rubric, 'expectedPoint'>;
/** Each list of a rubric, with its title for people. */
export declare const RUBRIC_LISTS: Record<RubricList, string>;
export declare const RUBRIC_KEYS: (keyof Rubric)[];
/** `practiceQuestion` or `revisionQuestion`, in a lesson that has no warning about it. */
export interface QuestionSettings {
    /** Each is a `QuestionFormat`, or one that the config adds. */
    formats?: (string | null)[] | null;
    preferredFormat?: string | null;
    context?: 'standalone' | 'relative' | '' | null;
    /** With the format `free-form`. */
    rubric?: Rubric | null;
}
export interface Asking {
    /** As listed, known or not. With none listed, the learner picks among the answers. */
    formats: string[];
    /** As the JSON has it, sound or not. */
    rubric: YamlMap | undefined;
}
export declare const settingsKeyOf: (section: string) => string | undefined;
/** A Quiz and a game's round have no settings. */
export declare function askingOf(metadata?: YamlMap, section?: string): Asking;
export declare const isAskedAs: ({ formats }: Asking, format: QuestionFormat) => boolean;
/** A part of the rubric as lines for people. What YAML has misread shows as the JSON that it gives. */
export declare const rubricLines: ({ rubric }: Asking, key: keyof Rubric) => string[];
/** The parts of the rubric that have text, each under its title. */
export declare const rubricParts: (asking: Asking) => {
    key: keyof Rubric;
    title: string;
    lines: string[];
}[];
