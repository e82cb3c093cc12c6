/**
 * The known keys of front matter and manifests. A wrong value under most of them is only a warning,
 * and still reaches the JSON. So each type takes `Checked`: give `true` for a build that had no
 * warnings, as with `fail-on: warning`. Without it, such a key may hold any JSON.
 */
import type { QuestionSettings } from '../lesson/asking.js';
import type { Link } from '../lesson/links.js';
import type { StarterCode, WebStarterCode } from '../lesson/starter-code.js';
export type JsonValue = string | number | boolean | null | JsonValue[] | {
    [key: string]: JsonValue;
};
/** A key that only a warning guards. YAML gives `null` for one that is left empty. */
type Warned<T, Checked extends boolean> = Checked extends true ? T | null : JsonValue;
type Texts = (string | null)[];
/** That each names something is an error's business, and that they stand in a list a warning's. */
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
    /** No rule checks these. */
    language?: JsonValue;
    color?: JsonValue;
    icon?: JsonValue;
}
export interface CourseMetadata<Checked extends boolean = false> extends ManifestMetadata<Checked> {
    /** The names of workouts, as a rule under the number of each section. */
    sections: Record<string, Names<Checked>> | Names<Checked>;
    core?: Warned<boolean, Checked>;
    /** Each is `topic:course`. */
    next?: Names<Checked>;
    prerequisites?: Names<Checked>;
}
export interface WorkoutMetadata<Checked extends boolean = false> extends ManifestMetadata<Checked> {
    insights: Names<Checked>;
    exercises?: Names<Checked>;
    game?: Texts | string | null;
}
export {};
