/**
 * Types for the known keys of front matter and manifests. For most keys, a wrong value causes only a
 * warning and is still written to the JSON, so by default the types allow any JSON there. If the build
 * had no warnings, as `fail-on: warning` ensures, pass `true` for the parameter `Checked` to get exact
 * types.
 */
import type { QuestionSettings } from '../lesson/asking.js';
import type { Link } from '../lesson/links.js';
import type { StarterCode, WebStarterCode } from '../lesson/starter-code.js';
export type JsonValue = string | number | boolean | null | JsonValue[] | {
    [key: string]: JsonValue;
};
/**
 * The type of a key whose wrong values cause only a warning. `null` is included because YAML gives
 * it for an empty value.
 */
type Warned<T, Checked extends boolean> = Checked extends true ? T | null : JsonValue;
type Texts = (string | null)[];
/**
 * A list of names in a manifest. A single name without a list causes only a warning, so a string is
 * possible unless `Checked` is true.
 */
type Names<Checked extends boolean> = Checked extends true ? Texts | null : Texts | string | null;
export interface LessonMetadata<Checked extends boolean = false> {
    links?: Link[] | null;
    author?: Warned<string, Checked>;
    type?: Warned<string, Checked>;
    category?: Warned<string, Checked>;
    levels?: Warned<Texts, Checked>;
    aspects?: Warned<Texts, Checked>;
    tags?: Warned<Texts, Checked>;
    practiceQuestion?: Warned<QuestionSettings, Checked>;
    revisionQuestion?: Warned<QuestionSettings, Checked>;
    setupCode?: Warned<StarterCode, Checked>;
    webSetupCode?: Warned<WebStarterCode, Checked>;
    [key: string]: unknown;
}
interface ManifestMetadata<Checked extends boolean> {
    name?: Warned<string, Checked>;
    description?: Warned<string, Checked>;
    [key: string]: unknown;
}
export interface TopicMetadata<Checked extends boolean = false> extends ManifestMetadata<Checked> {
    /** No rule checks `language`, `color` or `icon`, so they may hold any JSON. */
    language?: JsonValue;
    color?: JsonValue;
    icon?: JsonValue;
}
export interface CourseMetadata<Checked extends boolean = false> extends ManifestMetadata<Checked> {
    /** The names of the course's workouts, usually grouped under section numbers. */
    sections: Record<string, Names<Checked>> | Names<Checked>;
    core?: Warned<boolean, Checked>;
    /** The courses that follow this course, each written as `topic:course`. */
    next?: Names<Checked>;
    prerequisites?: Names<Checked>;
}
export interface WorkoutMetadata<Checked extends boolean = false> extends ManifestMetadata<Checked> {
    insights: Names<Checked>;
    exercises?: Names<Checked>;
    game?: Texts | string | null;
}
export {};
