/** What differs for learners between two versions of a curriculum. Its schema is generated from these types. */
interface OfFile {
    /** The path of the source file in the later version, or in the earlier version if the file is `removed`. */
    file: string;
}
interface OfQuestion extends OfFile {
    section: 'practice' | 'revision' | 'quiz' | 'game';
    /** The number of a game's round, counting from 1. A removed round has the number that it had before. */
    round?: number;
}
/**
 * The correct answers differ, as a learner sees them. The answers of a `bugSpot` round are its faulty lines,
 * and the answer of a `tetris` item is the label of its side.
 */
export interface KeyChange extends OfQuestion {
    kind: 'key';
    /**
     * The former correct answers. If the gaps were reordered, these are reordered too, so that they line up
     * with `after`.
     */
    before: string[];
    /** The present correct answers. Answers that differ only in bold or italic type are given as Markdown. */
    after: string[];
    /** Whether an answer that both versions have went from wrong to correct, from correct to wrong, or to another gap. */
    flipped: boolean;
    /** The question was reworded so much that its answers may no longer fit their gaps. `before` may equal `after`. */
    uncertain?: true;
    /**
     * Items of the rubric went from accepted to refused, or the reverse. Of those items, `before` lists the
     * ones that were accepted, and `after` the ones that are accepted now.
     */
    rubric?: true;
}
export interface QuestionChange extends OfQuestion {
    kind: 'question';
    /**
     * The parts that changed. `answer style` is the Markdown of an answer whose text is the same. `language` is
     * the language of a round's code. `labels` are the two labels of a `tetris` game, and `order` is the order
     * of a game's rounds. A change to `labels` or `order` has no `round`.
     */
    parts: ('section' | 'language' | 'wording' | 'explanation' | 'wrong answers' | 'answer style' | 'labels' | 'order')[];
    /** The section that the question has moved from. It is set when `parts` includes `section`. */
    formerSection?: OfQuestion['section'];
}
export interface WholeQuestionChange extends OfQuestion {
    kind: 'question-added' | 'question-removed';
}
export interface SettingsChange extends OfFile {
    kind: 'settings';
    section: 'practice' | 'revision';
    /** The names of the settings that differ, such as `formats` and `rubric`. */
    keys: string[];
}
export interface TextChange extends OfFile {
    kind: 'text';
    /**
     * The section whose text changed. `game` is used for Game Content that has no rounds, or whose dividers or
     * markers an app would now read differently.
     */
    section: 'headline' | 'content' | 'footnotes' | 'exercise' | 'game';
}
export interface MetadataChange extends OfFile {
    kind: 'metadata';
    /** The YAML keys whose values differ. */
    keys: string[];
}
export interface MoveChange extends OfFile {
    kind: 'moved';
    from: string;
    /**
     * Whether the slug has changed, which is the name that links and manifests use for the file. A manifest's
     * slug is the name of its folder.
     */
    slugChanged: boolean;
}
/** A change to the lessons, workouts or courses that a manifest leads to. */
export interface ListChange extends OfFile {
    kind: 'listed' | 'unlisted' | 'reordered';
    /**
     * The names that were listed or unlisted. For `reordered`, these are all names that both versions list, in
     * the new order.
     */
    names: string[];
}
/**
 * A change to a whole file. A `broken` file no longer compiles, and a `mended` file compiles again. For
 * `unknown`, the file's earlier text is unavailable.
 */
export interface FileChange extends OfFile {
    kind: 'added' | 'removed' | 'broken' | 'mended' | 'unknown';
}
export type Change = KeyChange | QuestionChange | WholeQuestionChange | SettingsChange | TextChange | MetadataChange | MoveChange | ListChange | FileChange;
/** A question or a round with its answer key. */
export interface KeyedQuestion {
    section: OfQuestion['section'];
    round?: number;
    /** The question as Markdown, with `???` for each gap. */
    prompt: string;
    /**
     * The correct answers, in the order of the gaps. For a `bugSpot` round they are the faulty lines, and for a
     * `tetris` item the label of its side.
     */
    correct: string[];
    wrong: string[];
}
export interface CurriculumChanges {
    /** The changes, sorted by `file`. One file may have several changes. */
    changes: Change[];
    /** The files that were edited, with no change for learners. */
    unchanged: string[];
    /** The former paths of the lessons that a learner reached before and does not reach now, whatever the cause. */
    lost: string[];
    /** The present paths of the lessons that a learner reaches now and did not before. */
    gained: string[];
    /** The questions that are `question-added`, and those of the lessons that are `added` or `mended`. */
    newQuestions: (OfFile & KeyedQuestion)[];
}
export {};
